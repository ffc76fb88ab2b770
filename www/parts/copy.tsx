import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { copy } from "../state/clipboard";
import { strings } from "../strings";

/** Copies `text`, and says beside itself whether the browser let it. */
export function CopyButton({ name, text }: { name: string; text: string | undefined }): ComponentChildren {
  const [attempt, setAttempt] = useState<{ text: string; copied: boolean }>();
  return (
    <>
      <button
        type="button"
        disabled={text === undefined}
        onClick={async () => text !== undefined && setAttempt({ text, copied: await copy(text) })}
      >
        {name}
      </button>
      <small role="status">
        {attempt && attempt.text === text && strings.clipboard[attempt.copied ? "copied" : "blocked"]}
      </small>
    </>
  );
}
