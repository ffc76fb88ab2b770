import { expect, type Page } from "@playwright/test";
import { build, createLogger, createServer, type InlineConfig, preview } from "vite";
import { EXAMPLES } from "./manual";
import { type Project, test } from "./project";

const LOCAL = { host: "127.0.0.1", port: 0 };

function site(project: Project, name: string, scripts: string[]): InlineConfig {
  for (const [index, script] of scripts.entries()) project.write(`${name}/script${index}.js`, script);
  const imports = scripts.map((_, index) => `await import("./script${index}.js");`);
  project.write(`${name}/index.html`, `<!doctype html><script type="module">${imports.join("")}</script>`);
  return {
    root: project.path(name),
    configFile: false,
    logLevel: "warn",
    customLogger: createLogger("warn"),
  };
}

function logOf(page: Page): string[] {
  const lines: string[] = [];
  page.on("console", (message) => message.type() === "log" && lines.push(message.text()));
  page.on("pageerror", ({ message }) => lines.push(message));
  return lines;
}

const CODE = EXAMPLES.map(({ code }) => code);
const PRINTED = EXAMPLES.flatMap(({ printed }) => printed);

test("the manual's examples run in a page that Vite built", async ({ project, page }) => {
  const config = { ...site(project, "built", CODE), base: "/notes/", preview: LOCAL };
  await build(config);
  expect(config.customLogger?.hasWarned).toBe(false);
  const server = await preview(config);
  const log = logOf(page);
  try {
    await page.goto(server.resolvedUrls?.local[0] ?? "");
    await expect.poll(() => log).toEqual(PRINTED);
  } finally {
    await server.close();
  }
});

test("under Vite's own server, a failed download is tried again, and a worker can call", async ({
  project,
  page,
}) => {
  const script = `import { run } from "pizarron";
    console.log(await run("0").catch(({ message }) => message));
    console.log((await run("pred(3)")).value);
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => console.log(data);`;
  project.write("live/worker.js", `import { check } from "pizarron"; postMessage((await check("0")).type);`);
  const server = await createServer({
    ...site(project, "live", [script]),
    server: { ...LOCAL, fs: { allow: [project.folder] } },
  });
  const log = logOf(page);
  try {
    await server.listen();
    await page.route("**/*.wasm*", (route) => route.abort(), { times: 1 });
    await page.goto(server.resolvedUrls?.local[0] ?? "");
    await expect.poll(() => log).toEqual([expect.stringContaining("could not be loaded"), "2", "Nat"]);
  } finally {
    await server.close();
  }
});
