// `node measure.js NAME REQUEST_FILE` makes one measurement in Chromium and prints it as JSON.

import { readFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { serve } from "./server.js";

const [name, requestFile] = process.argv.slice(2);
const request = JSON.parse(await readFile(requestFile, "utf8"));
const { origin, served } = await serve();

async function firstLoad(page) {
  await page.goto(`${origin}/dist/index.html`);
  // A type on the page shows that the worker and the engine have arrived too.
  await page.getByTestId("type").filter({ hasText: /\S/ }).waitFor();
  await page.waitForLoadState("networkidle");
  return [...served.values()].reduce((total, body) => total + gzipSync(body).length, 0);
}

async function timing(page) {
  await page.goto(origin);
  return page.evaluate(
    async ([name, request]) => (await import("/xtask/browser/timings.js"))[name](request),
    [name, request],
  );
}

const browser = await chromium.launch({ executablePath: process.env.PIZARRON_CHROMIUM });
try {
  // What the service worker fetches afterwards is not waited for, so it is no part of the first load.
  const page = await browser.newPage({ locale: "en", serviceWorkers: "block" });
  console.log(JSON.stringify(await (name === "firstLoad" ? firstLoad(page) : timing(page))));
} finally {
  await browser.close();
}
