import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Exported, Format, Snapshot, View } from "#engine";
import { useAnswer } from "../parts/answer";
import { Choices } from "../parts/choices";
import { CopyButton } from "../parts/copy";
import { Dialog } from "../parts/dialog";
import type { Board } from "../state/board";
import { download } from "../state/download";
import type { Reading } from "../state/reading";
import { strings } from "../strings";

const EXTENSIONS: Record<Format, string> = {
  text: "txt",
  latex: "tex",
  typst: "typ",
  svg: "svg",
  json: "json",
};
const FORMATS = Object.keys(EXTENSIONS) as Format[];

/** A longer document is previewed only this far, because laying it all out would freeze the page. */
const PREVIEWED_CHARACTERS = 200_000;

type Props = { board: Board; reading: Reading; view: View };

/** Takes the view's tree or trace away, to paste or as a file. */
export function Export({ board, reading, view }: Props): ComponentChildren {
  const [open, setOpen] = useState(false);
  const [format, setFormat] = useState<Format>("text");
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
        <Dialog
          kind="export"
          title={strings.export.title}
          subtitle={view.title}
          onClose={() => setOpen(false)}
        >
          <Form
            reading={reading}
            view={view}
            snapshot={stepper?.frame.value?.snapshot}
            format={format}
            onFormat={setFormat}
          />
        </Dialog>
      )}
    </>
  );
}

type FormProps = Omit<Props, "board"> & {
  snapshot?: Snapshot;
  format: Format;
  onFormat: (format: Format) => void;
};

function Form({ reading, view, snapshot, format, onFormat }: FormProps): ComponentChildren {
  const [chosen, choose] = useState<Exported>("trace");
  const what = snapshot ? chosen : "tree";
  const answer = useAnswer(() => reading.export(view.id, what, format), [reading, snapshot, what, format]);
  const text = answer.current ? answer.value : undefined;
  return (
    <>
      <div class="row">
        <Choices
          title={strings.export.format}
          choices={FORMATS.map((id) => ({ id, title: strings.export.formats[id] }))}
          chosen={format}
          onChoose={onFormat}
        />
        {snapshot && (
          <Choices title={strings.export.part} choices={partsOf(snapshot)} chosen={what} onChoose={choose} />
        )}
      </div>
      {what === "trace" && !snapshot?.outcome && <small>{strings.export.unfinished}</small>}
      <Preview text={text} format={format} />
      <div class="row">
        <button
          type="button"
          class="primary"
          disabled={text === undefined}
          onClick={() => text !== undefined && download(`${view.id}.${EXTENSIONS[format]}`, text)}
        >
          {strings.export.download}
        </button>
        <CopyButton name={strings.clipboard.copy} text={text} />
      </div>
    </>
  );
}

function partsOf({ line, figure, derivation }: Snapshot): { id: Exported; title: string }[] {
  const trace = { id: "trace", title: strings.export.trace(line.step) } as const;
  return figure || derivation ? [trace, { id: "tree", title: strings.export.tree }] : [trace];
}

function Preview({ text = "", format }: { text?: string; format: Format }): ComponentChildren {
  const isWhole = text.length <= PREVIEWED_CHARACTERS;
  return (
    <section class="preview" aria-label={strings.export.preview} tabIndex={0}>
      {format === "svg" && text && isWhole ? (
        <img src={`data:image/svg+xml,${encodeURIComponent(text)}`} alt={strings.export.preview} />
      ) : (
        <pre>{text.slice(0, PREVIEWED_CHARACTERS)}</pre>
      )}
      {!isWhole && <small>{strings.export.cut}</small>}
    </section>
  );
}
