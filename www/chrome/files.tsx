import type { ComponentChildren } from "preact";
import { Menu } from "../parts/menu";
import { chooseFile, saveFile } from "../state/files";
import type { Workspace } from "../state/workspace";
import { strings } from "../strings";

export function FileMenu({ workspace }: { workspace: Workspace }): ComponentChildren {
  const { title, open, openHint, save, saveHint } = strings.files;
  const entries = [
    { name: open, hint: openHint, act: chooseFile },
    { name: save, hint: saveHint, act: saveFile },
  ];
  return (
    <Menu title={title}>
      {(close) =>
        entries.map(({ name, hint, act }) => (
          <button
            key={name}
            type="button"
            class="entry"
            aria-label={name}
            aria-description={hint}
            onClick={() => {
              close();
              act(workspace);
            }}
          >
            {name}
            <small>{hint}</small>
          </button>
        ))
      }
    </Menu>
  );
}
