import { effect } from "@preact/signals";
import { render } from "preact";
import { Page } from "./chrome/page";
import { listenForShortcuts } from "./chrome/shortcuts";
import { Engine } from "./engine/engine";
import { Board } from "./state/board";
import { warn } from "./state/notices";
import { theme } from "./state/theme";
import { Workspace } from "./state/workspace";
import { strings } from "./strings";

async function start(root: HTMLElement): Promise<void> {
  effect(() => {
    document.documentElement.dataset.theme = theme.value;
  });
  render(<p class="splash">{strings.loading}</p>, root);

  const engine = new Engine();
  const [first, ...others] = (await engine.languages()) ?? [];
  if (!first) return render(<p class="splash">{strings.engine.missing}</p>, root);
  engine.onFailure = () => warn(strings.engine.restarted);

  const workspace = new Workspace(new Board(engine), [first, ...others]);
  addEventListener("hashchange", () => workspace.followAddress());
  listenForShortcuts(workspace.board);
  await workspace.start();
  render(<Page workspace={workspace} />, root);
}

start(document.getElementById("page") ?? document.body);
