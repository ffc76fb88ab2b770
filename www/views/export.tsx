import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Format, View } from "#engine";
import { lazy } from "../parts/lazy";
import type { Board } from "../state/board";
import type { Reading } from "../state/reading";
import { strings } from "../strings";

const ExportDialog = lazy(async () => (await import("./export-dialog")).ExportDialog);

type Props = { board: Board; reading: Reading; view: View };

/** Takes the view's tree or trace away, to paste or as a file. */
export function Export({ board, reading, view }: Props): ComponentChildren {
  const [open, setOpen] = useState(false);
  const [format, setFormat] = useState<Format>("text");
  if (view.kind === "practice" || view.kind === "declarations") return null;
  const stepper = board.stepper.value;
  const busy = board.outdated.value || stepper?.activity.value === "running";
  return (
    <>
      <button
        type="button"
        class="quiet"
        aria-haspopup="dialog"
        disabled={busy || view.unavailable !== undefined}
        onClick={() => setOpen(true)}
      >
        {strings.export.title}
      </button>
      {open && (
        <ExportDialog
          reading={reading}
          view={view}
          snapshot={stepper?.frame.value?.snapshot}
          picked={view.kind === "derivation" ? board.picked.value : undefined}
          format={format}
          onFormat={setFormat}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
