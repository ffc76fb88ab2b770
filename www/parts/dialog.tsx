import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { strings } from "../strings";

type Props = {
  /** Its class in the style sheet. */
  kind: string;
  title: string;
  subtitle?: ComponentChildren;
  actions?: ComponentChildren;
  onClose: () => void;
  children: ComponentChildren;
};

/** A sheet over the page, open for as long as it is drawn. The browser keeps the focus in, and gives it back. */
export function Dialog({ kind, title, subtitle, actions, onClose, children }: Props): ComponentChildren {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class={kind} aria-labelledby={heading} closedby="any" onClose={onClose}>
      <div class="dialog-head">
        <h2 id={heading}>{title}</h2>
        <small>{subtitle}</small>
        {actions}
        <button
          type="button"
          class="quiet close"
          aria-label={strings.close}
          onClick={() => dialog.current?.close()}
        >
          ×
        </button>
      </div>
      <div class="dialog-body">{children}</div>
    </dialog>
  );
}
