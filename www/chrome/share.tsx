import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { CopyButton } from "../parts/copy";
import { Menu } from "../parts/menu";
import type { Board } from "../state/board";
import { copy } from "../state/clipboard";
import { snippetFor } from "../state/embedding";
import { pinToAddress } from "../state/sharing";
import { strings } from "../strings";

type Shared = { link?: string; copied: boolean };

/** Copies a link at once, and then shows it, with the markup that embeds it. */
export function ShareMenu({ board }: { board: Board }): ComponentChildren {
  const [shared, setShared] = useState<Shared>();
  async function share(): Promise<void> {
    setShared(undefined);
    const link = await pinToAddress(board);
    setShared({ link, copied: link !== undefined && (await copy(link)) });
  }
  return (
    <Menu title={strings.header.share} action={share}>
      {() => (
        <div class="share">
          <p role="status">{shared && outcome(shared)}</p>
          {shared?.link && <Fields link={shared.link} board={board} />}
        </div>
      )}
    </Menu>
  );
}

function outcome({ link, copied }: Shared): string {
  if (!link) return strings.links.tooLargeToShare;
  return copied ? strings.links.copied : strings.links.notCopied;
}

function Fields({ link, board }: { link: string; board: Board }): ComponentChildren {
  const title = [strings.title, board.view.value?.title].filter(Boolean).join(": ");
  const snippet = snippetFor(link, strings.locale, title, board.hasCalls.value);
  return (
    <>
      <Field name={strings.links.link} text={link} />
      <h2>{strings.embed.title}</h2>
      <small>{strings.embed.description}</small>
      <Field name={strings.embed.title} text={snippet} />
      <div class="row">
        <CopyButton name={strings.embed.copy} text={snippet} />
      </div>
    </>
  );
}

function Field({ name, text }: { name: string; text: string }): ComponentChildren {
  return (
    <input readOnly aria-label={name} value={text} onFocus={({ currentTarget }) => currentTarget.select()} />
  );
}
