import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Exported, Format, Snapshot, Span, View } from "#engine";
import { useAnswer } from "../parts/answer";
import { Choices } from "../parts/choices";
import { CopyButton } from "../parts/copy";
import { Dialog } from "../parts/dialog";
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

type Props = {
  reading: Reading;
  view: View;
  snapshot?: Snapshot;
  /** The source whose judgment is on display, in place of the whole tree. */
  picked?: Span;
  format: Format;
  onFormat: (format: Format) => void;
  onClose: () => void;
};

/** A view's tree or trace in the format of the reader's choice, with a preview. */
export function ExportDialog({
  reading,
  view,
  snapshot,
  picked,
  format,
  onFormat,
  onClose,
}: Props): ComponentChildren {
  const [attempts, setAttempts] = useState(0);
  const [chosen, choose] = useState<Exported>("trace");
  const what = snapshot ? chosen : "tree";
  const answer = useAnswer(
    () => reading.export(view.id, what, format, picked),
    [reading, snapshot, what, format, attempts],
  );
  const text = answer.current ? answer.value : undefined;
  return (
    <Dialog kind="export" title={strings.export.title} subtitle={view.title} onClose={onClose}>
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
      {answer.current && text === undefined ? (
        <div class="reason-unavailable" role="alert">
          <p>{strings.export.failed}</p>
          <button type="button" onClick={() => setAttempts(attempts + 1)}>
            {strings.engine.retry}
          </button>
        </div>
      ) : (
        <Preview text={text} format={format} />
      )}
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
    </Dialog>
  );
}

function partsOf({ line, figure, derivation }: Snapshot): { id: Exported; title: string }[] {
  const trace = { id: "trace", title: strings.export.trace(line.step) } as const;
  return figure || derivation ? [trace, { id: "tree", title: strings.export.tree }] : [trace];
}

function Preview({ text, format }: { text?: string; format: Format }): ComponentChildren {
  const isWhole = (text?.length ?? 0) <= PREVIEWED_CHARACTERS;
  return (
    <section class="preview" aria-label={strings.export.preview} tabIndex={0}>
      {format === "svg" && text && isWhole ? (
        <img src={`data:image/svg+xml,${encodeURIComponent(text)}`} alt={strings.export.preview} />
      ) : (
        <pre>{text?.slice(0, PREVIEWED_CHARACTERS) ?? strings.loading}</pre>
      )}
      {!isWhole && <small>{strings.export.cut}</small>}
    </section>
  );
}
