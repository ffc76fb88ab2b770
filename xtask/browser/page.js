// The measurements that drive the page itself, in seconds.

import { readdir, readFile } from "node:fs/promises";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";

const ROUNDS = 5;
const RUN_MILLISECONDS = 500;

/** Runs in the page before it loads, and gives it `settled()`. */
function observe() {
  let [unanswered, asked, answered, changed] = [0, undefined, 0, 0];
  /** Asking for a size lays the page out, so that layout is on the clock. */
  function laidOut() {
    document.documentElement.getBoundingClientRect();
    return performance.now();
  }
  globalThis.Worker = class extends Worker {
    constructor(...values) {
      super(...values);
      this.addEventListener("message", ({ data }) => {
        if (data !== "loaded") unanswered--;
        // The type and the errors come with the analysis, and are drawn by the next task.
        if (data.answer?.diagnostics && data.answer.views) setTimeout(() => { answered = laidOut(); });
      });
    }
    postMessage(message) {
      unanswered++;
      asked ??= performance.now();
      super.postMessage(message);
    }
    terminate() {
      unanswered = 0;
      super.terminate();
    }
  };
  new MutationObserver(() => {
    changed = laidOut();
  }).observe(document, { subtree: true, childList: true, characterData: true });

  /** Waits until all is quiet, and gives the times from the first question to the type and to the last change. */
  globalThis.settled = async (quiet) => {
    const start = performance.now();
    do await new Promise((resolve) => setTimeout(resolve, 10));
    while (unanswered > 0 || performance.now() - Math.max(start, changed) < quiet);
    const [type, view] = [answered, changed].map((time) => Math.max(0, time - (asked ?? time)) / 1000);
    asked = undefined;
    return { type, view };
  };
}

async function settled(page, quiet = 60, what = "view") {
  return (await page.evaluate((quiet) => settled(quiet), quiet))[what];
}

async function visit(page, origin) {
  await page.goto(`${origin}/dist/index.html`);
  // A type on the page shows that the worker and the engine have arrived too.
  await page.getByTestId("type").filter({ hasText: /\S/ }).waitFor();
  await page.waitForLoadState("networkidle");
}

async function drop(page, file) {
  await page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    },
    [basename(file), await readFile(file, "utf8")],
  );
  await page.getByRole("heading", { name: basename(file) }).or(page.getByRole("alert")).first().waitFor();
  return settled(page);
}

/** Presses a button of the run, if it is there to press. */
function press(page, command) {
  return page.evaluate((command) => {
    const button = document.querySelector(`.controls button.${command}:enabled`);
    button?.click();
    return button !== null;
  }, command);
}

function median(samples) {
  return samples.toSorted((left, right) => left - right)[Math.floor(samples.length / 2)];
}

export async function firstLoad(page, { origin, served }) {
  await visit(page, origin);
  return [...served.values()].reduce((total, body) => total + gzipSync(body).length, 0);
}

export async function response(page, { origin }, action) {
  await page.addInitScript(observe);
  await visit(page, origin);
  const files = (await readdir("examples", { recursive: true })).filter((path) => path.includes("."));
  const times = [];
  for (const file of files) {
    await drop(page, `examples/${file}`);
    await page.getByRole("textbox", { name: "Program" }).press("ControlOrMeta+End");
    await settled(page, 200);
    const rounds = [];
    while (rounds.length < ROUNDS) {
      if (action === "Key") await page.keyboard.press("Space");
      else if (!(await press(page, "step"))) break;
      rounds.push(await (action === "Key" ? settled(page, 160, "type") : settled(page)));
    }
    if (rounds.length > 0) times.push(median(rounds));
  }
  console.error(`  the slowest example took ${(Math.max(...times) * 1000).toFixed(1)} ms`);
  return median(times);
}

export async function extremes(page, { origin }, programs) {
  const [times, faults] = [[], []];
  let current;
  page.on("pageerror", ({ message }) => faults.push(`${current}: ${message}`));
  page.on("console", (message) => message.type() === "error" && faults.push(`${current}: ${message.text()}`));
  await page.addInitScript(observe);
  await visit(page, origin);
  for (const { name, file } of programs) {
    current = name;
    times.push([await drop(page, file), `${name}, opening`]);
    if (await page.getByRole("alert").count()) {
      await page.getByRole("button", { name: "Dismiss" }).first().click();
      continue;
    }
    if (await press(page, "step")) times.push([await settled(page), `${name}, Step`]);
    if (await press(page, "run")) {
      await Promise.race([page.locator(".status.outcome").waitFor().catch(Boolean), page.waitForTimeout(RUN_MILLISECONDS)]);
      await press(page, "stop");
      times.push([await settled(page), `${name}, Run and Stop`]);
      if (await press(page, "back")) times.push([await settled(page), `${name}, Back`]);
    }
    for (const tab of (await page.getByRole("tab").all()).reverse()) {
      await tab.dispatchEvent("click");
      times.push([await settled(page), `${name}, ${await tab.textContent()}`]);
    }
  }
  if (faults.length > 0) throw new Error(`these failed:\n${faults.join("\n")}`);
  return times;
}
