import { effect } from "@preact/signals";
import { render } from "preact";
import { Embed } from "./chrome/embed";
import { Page } from "./chrome/page";
import { listenForShortcuts } from "./chrome/shortcuts";
import type { Failure } from "./engine/channel";
import { Engine } from "./engine/engine";
import { keepOffline } from "./offline/updates";
import { Board } from "./state/board";
import { embedding } from "./state/embedding";
import { listenForDrops } from "./state/files";
import { notices, warn } from "./state/notices";
import { locale, size, theme } from "./state/preferences";
import { Workspace } from "./state/workspace";
import { strings } from "./strings";

async function start(root: HTMLElement): Promise<void> {
  effect(() => {
    const html = document.documentElement;
    html.lang = locale.chosen.value;
    html.dataset.theme = theme.chosen.value;
    html.dataset.size = size.chosen.value;
  });
  render(<p class="splash">{strings.loading}</p>, root);

  const engine = new Engine();
  const languages = await engine.languages();
  if (!languages) return render(<p class="splash">{strings.engine.missing}</p>, root);

  const workspace = new Workspace(new Board(engine), languages);
  engine.onFailure = (failure) => report(failure, workspace.board);
  addEventListener("hashchange", () => workspace.followAddress());
  listenForShortcuts(workspace.board);
  if (embedding) {
    await workspace.followAddress();
    return render(<Embed workspace={workspace} />, root);
  }

  await workspace.start();
  render(<Page workspace={workspace} />, root);
  addEventListener("storage", () => workspace.noticeOtherTabs());
  listenForDrops(workspace);
  // The development server has no release to keep.
  if (import.meta.env.PROD) keepOffline(workspace);
}

function report(failure: Failure, board: Board): void {
  function retry(): void {
    notices.value = [];
    board.recheck();
  }
  if (failure === "crash") warn(strings.engine.restarted);
  else warn(strings.engine.notDownloaded, { name: strings.engine.retry, act: retry });
}

start(document.getElementById("page") ?? document.body);
