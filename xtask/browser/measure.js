// `node measure.js NAME REQUEST_FILE` makes one measurement in Chromium and prints it as JSON.

import { readFile } from "node:fs/promises";
import { chromium } from "@playwright/test";
import * as onThePage from "./page.js";
import { serve } from "./server.js";

const [name, requestFile] = process.argv.slice(2);
const request = JSON.parse(await readFile(requestFile, "utf8"));
const site = await serve();

async function inTheModule(page, { origin }) {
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
  console.log(JSON.stringify(await (onThePage[name] ?? inTheModule)(page, site, request)));
} finally {
  await browser.close();
}
