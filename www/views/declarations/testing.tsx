import type { ComponentChildren } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Findings } from "#engine";
import type { Reading } from "../../state/reading";
import { Trial } from "../../state/trial";
import type { Workspace } from "../../state/workspace";
import { strings } from "../../strings";
import { Lines } from "../lines";
import { RuleName } from "../rules/name";
import { Statement } from "../text";

/** Tests the program's own rules on generated cases. An edit ends the test and clears what it found. */
export function Testing({
  workspace,
  reading,
}: {
  workspace: Workspace;
  reading: Reading;
}): ComponentChildren {
  const trial = useMemo(() => new Trial(reading), [reading]);
  useEffect(() => () => trial.stop(), [trial]);
  const running = trial.running.value;
  const result = trial.findings.value;
  const findings = result === "faulty" ? undefined : result;
  const { test, carryOn, invitation, progress, tried, faulty } = strings.declarations;
  const isUnfinished = findings?.done === false;
  return (
    <section class="testing">
      <div class="row">
        <button type="button" class="primary" onClick={() => (running ? trial.stop() : trial.start())}>
          {running ? strings.controls.stop : isUnfinished ? carryOn : test}
        </button>
        {running || isUnfinished ? (
          <>
            <progress
              aria-label={progress}
              max={findings?.planned}
              {...(findings && { value: findings.tried })}
            />
            <small>{findings ? tried(findings.tried, findings.planned) : strings.loading}</small>
          </>
        ) : (
          <small>{invitation}</small>
        )}
      </div>
      <div role="status" data-testid="findings">
        {result === "faulty" && <p class="findings broken">{faulty}</p>}
        {findings && !running && <Report workspace={workspace} findings={findings} />}
      </div>
    </section>
  );
}

function Report({ workspace, findings }: { workspace: Workspace; findings: Findings }): ComponentChildren {
  const { board } = workspace;
  const { sentence, counterexample, unexercised } = findings;
  const words = strings.declarations;
  return (
    <div class={counterexample ? "findings broken" : "findings"}>
      {counterexample && <h2 class="caption">{words.counterexample}</h2>}
      <Statement text={sentence} />
      {counterexample && (
        <>
          <Lines board={board} name={words.counterexample} lines={counterexample.lines} />
          <button type="button" onClick={() => workspace.openCounterexample(counterexample.program)}>
            {words.open}
          </button>
        </>
      )}
      {unexercised.length > 0 && (
        <p class="hint unexercised">
          {words.unexercised}
          {unexercised.map((name) => (
            <RuleName key={name} board={board} name={name} />
          ))}
        </p>
      )}
    </div>
  );
}
