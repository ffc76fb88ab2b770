import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

type Props = {
  title: string;
  badge?: number;
  /** Done at every press, which then never closes the sheet. */
  action?: () => void;
  children: (close: () => void) => ComponentChildren;
};

/** A button that drops a sheet. Escape closes it, and so does a click or the focus going elsewhere. */
export function Menu({ title, badge, action, children }: Props): ComponentChildren {
  const [open, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);

  function close(): void {
    setOpen(false);
    button.current?.focus();
  }

  function press(): void {
    setOpen(action !== undefined || !open);
    action?.();
  }

  useLayoutEffect(() => {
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
      <button
        type="button"
        class={action ? undefined : "quiet"}
        ref={button}
        aria-expanded={open}
        onClick={press}
      >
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
