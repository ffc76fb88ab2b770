import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Transcript } from "#engine";
import type { Stepper } from "../../state/stepper";
import { strings } from "../../strings";

type Props = { stepper: Stepper; transcript: Transcript };

/** What the program has printed and read up to this step, and a field while it waits for a line. */
export function Console({ stepper, transcript }: Props): ComponentChildren {
  const { passages, cut, waiting, unread, closed } = transcript;
  const words = strings.console;
  const screen = useRef<HTMLPreElement>(null);
  useLayoutEffect(() => void screen.current?.scrollTo(0, screen.current.scrollHeight), [transcript]);

  return (
    <section class={waiting ? "console waiting" : "console"} aria-label={words.title}>
      <div class="heading">
        <h2 class="caption">{words.title}</h2>
        <small>
          {[cut && words.cut, unread > 0 ? words.unread(unread) : closed && words.ended]
            .filter(Boolean)
            .join(" ")}
        </small>
      </div>
      <pre ref={screen} role="log" tabIndex={0} data-testid="output" data-empty={words.silent}>
        {passages.map(({ text, input }, index) => (input ? <kbd key={index}>{text}</kbd> : text))}
      </pre>
      {waiting && <Prompt stepper={stepper} />}
    </section>
  );
}

function Prompt({ stepper }: { stepper: Stepper }): ComponentChildren {
  const words = strings.console;
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current?.focus(), []);

  function send(event: Event): void {
    event.preventDefault();
    if (!field.current) return;
    stepper.giveInput(field.current.value);
    field.current.value = "";
  }

  return (
    <form onSubmit={send}>
      <input
        ref={field}
        type="text"
        aria-label={words.input}
        placeholder={words.prompt}
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
      />
      <button type="submit" class="primary">
        {words.send}
      </button>
      <button type="button" onClick={() => stepper.giveInput(undefined)}>
        {words.end}
      </button>
    </form>
  );
}
