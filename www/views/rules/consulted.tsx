import type { ComponentChildren } from "preact";
import { lazy } from "../../parts/lazy";
import type { Workspace } from "../../state/workspace";

const RuleSheet = lazy(async () => (await import("./sheet")).RuleSheet);

/** The rule sheet, while the reader consults it. */
export function ConsultedRules({
  workspace: { board, language },
}: {
  workspace: Workspace;
}): ComponentChildren {
  const consulted = board.consulted.value;
  return consulted && <RuleSheet board={board} language={language.value} consulted={consulted} />;
}
