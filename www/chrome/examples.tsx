import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Example } from "#engine";
import { grouped } from "../parts/grouped";
import { Menu } from "../parts/menu";
import type { Workspace } from "../state/workspace";
import { strings } from "../strings";
import { onPointing } from "../views/pointing";
import { Sentence } from "../views/text";

/** Titles alone, so that all of them fit at a glance. The one pointed at is described at the foot. */
export function ExamplesMenu({ workspace }: { workspace: Workspace }): ComponentChildren {
  const [pointed, point] = useState<Example>();
  return (
    <Menu title={strings.header.examples}>
      {(close) => (
        <>
          <div class="examples">
            {grouped(workspace.language.value.examples).map(([group, examples]) => (
              <section key={group}>
                <h2>{group}</h2>
                {examples.map((example) => (
                  <button
                    key={example.id}
                    type="button"
                    class="entry"
                    aria-description={example.description.replaceAll("`", "")}
                    onClick={() => {
                      workspace.openExample(example);
                      close();
                    }}
                    {...onPointing(
                      () => point(example),
                      () => point(undefined),
                    )}
                  >
                    <Sentence text={example.title} />
                  </button>
                ))}
              </section>
            ))}
          </div>
          <p class="example-description" aria-hidden="true">
            <Sentence text={pointed?.description ?? strings.header.examplesHint} />
          </p>
        </>
      )}
    </Menu>
  );
}
