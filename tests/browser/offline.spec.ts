// Each test hosts its own copy of the site, so that it can stop the server or publish a new release.

import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, type Page } from "@playwright/test";
import { releaseIn } from "../../www/offline/plugin";
import { host } from "./server";
import { test as base, INCREMENT, Student } from "./student";

type Site = { folder: string; address: string; stop: () => Promise<void> };

const test = base.extend<{ site: Site }>({
  serviceWorkers: "allow",
  site: async ({ browserName: _ }, use, info) => {
    const folder = info.outputPath("site");
    cpSync("dist", folder, { recursive: true });
    const server = await host(folder);
    await use({ folder, ...server });
    await server.stop();
  },
  baseURL: ({ site }, use) => use(site.address),
});

async function isKept(page: Page): Promise<void> {
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
}

function rewrite(file: string, change: (text: string) => string): void {
  writeFileSync(file, change(readFileSync(file, "utf8")));
}

/** Makes the folder a new release, which differs in its title. */
function publish(folder: string, title: string): void {
  rewrite(join(folder, "index.html"), (html) => html.replace(/<title>.*</, `<title>${title}<`));
  const release = `const RELEASE = ${JSON.stringify(releaseIn(folder))};`;
  rewrite(join(folder, "service-worker.js"), (script) => script.replace(/.*/, release));
}

test("after one visit the page works with the server stopped", async ({ student, page, site }) => {
  await student.open();
  await isKept(page);
  await site.stop();
  await page.reload();
  await student.write(INCREMENT);
  await student.press("Run");
  await expect(student.sees("term")).toHaveText("1");
  await student.write("isZe");
  await page.keyboard.press("Control+Space");
  await expect(page.getByRole("option", { name: "isZero" })).toBeVisible();
  await student.write("pred(1)");
  await student.showView("Practice");
  await expect(student.button("pred(1)")).toBeVisible();
});

test("the page can be installed", async ({ student, page }) => {
  await student.open();
  const browser = await page.context().newCDPSession(page);
  const { errors, data = "{}", url } = await browser.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const { display, icons } = JSON.parse(data);
  expect(display).toBe("standalone");
  for (const { src } of icons) await expect(await page.request.get(new URL(src, url).href)).toBeOK();
});

test("an update waits for the reader and for other tabs, and keeps the draft", async ({
  student,
  page,
  site,
}) => {
  await student.open();
  await isKept(page);
  await student.write("succ(41)");
  publish(site.folder, "Second");
  await page.reload();
  await expect(student.button("Update")).toBeVisible();
  await expect(page).toHaveTitle("Pizarrón");

  const other = new Student(await page.context().newPage());
  await other.open();
  await student.press("Update");
  await expect(page.getByRole("alert")).toContainText("other tabs");
  await other.page.close();
  await expect(async () => {
    if ((await page.title()) !== "Second") await student.button("Update").click({ timeout: 1000 });
    await expect(page).toHaveTitle("Second", { timeout: 3000 });
  }).toPass();
  await expect(student.editor).toHaveText("succ(41)");
  expect(await page.evaluate(() => caches.keys())).toHaveLength(1);
});

test("a release that is only half published is not installed", async ({ student, page, site }) => {
  await student.open();
  await isKept(page);
  publish(site.folder, "Second");
  rewrite(join(site.folder, "index.html"), (html) => html.replace("Second", "Third"));
  const fate = await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing;
    if (worker) await new Promise((resolve) => worker.addEventListener("statechange", resolve));
    return worker?.state;
  });
  expect(fate).toBe("redundant");
  await page.reload();
  await expect(student.sees("type")).toHaveText("Nat");
  await expect(page).toHaveTitle("Pizarrón");
});
