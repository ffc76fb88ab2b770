import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

type Props = { title: string; badge?: number; children: (close: () => void) => ComponentChildren };

/** A button that drops a sheet. Escape closes it, and so does a click or the focus going elsewhere. */
export function Menu({ title, badge, children }: Props): ComponentChildren {
  const [open, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);

  function close() {
    setOpen(false);
    button.current?.focus();
  }

  useEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const { signal } = listening;
    const closeIfOutside = ({ target }: Event) => {
      if (!menu.current?.contains(target as Node)) setOpen(false);
    };
    addEventListener("pointerdown", closeIfOutside, { signal });
    addEventListener("focusin", closeIfOutside, { signal });
    addEventListener("keydown", ({ key }) => key === "Escape" && close(), { signal });
    return () => listening.abort();
  }, [open]);

  return (
    <div class="menu" ref={menu}>
      <button type="button" class="quiet" ref={button} aria-expanded={open} onClick={() => setOpen(!open)}>
        {title}
        {badge ? (
          <span class="badge" aria-hidden="true">
            {badge}
          </span>
        ) : null}
      </button>
      {open && <div class="menu-sheet">{children(close)}</div>}
    </div>
  );
}
