import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { expect } from "@playwright/test";
import { Student } from "../browser/student";
import { test as base } from "./project";

const COMMAND = "node_modules/.bin/pizarron-playground";

const test = base.extend<{ playground: URL }>({
  playground: async ({ project }, use) => {
    const server = spawn(project.path(COMMAND), ["--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
    try {
      const { value: greeting } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
      expect(greeting).toMatch(/^Serving Pizarrón at http:\/\/127\.0\.0\.1:\d+\/ /);
      await use(new URL(greeting.split(" ")[3]));
    } finally {
      server.kill();
    }
  },
});

test("the playground serves the page, with both of its modules", async ({ playground, page, context }) => {
  const types: unknown[] = [];
  context.on("response", (response) => {
    if (response.url().endsWith(".wasm")) types.push(response.headers()["content-type"]);
  });
  const student = new Student(page);
  await page.goto(`${playground}#lang=sigma&src=[a=7].a`);
  await student.press("Run");
  await expect(student.sees("term")).toHaveText(/(^|\s)7$/);
  expect(types).toEqual(["application/wasm", "application/wasm"]);
});

test("the playground serves nothing but the site, and outlives a bad request", async ({ playground }) => {
  const statuses = [];
  for (const path of ["package.json", "..%2fpackage.json", "%E0%A4", "index.html"]) {
    statuses.push((await fetch(playground + path)).status);
  }
  expect(statuses).toEqual([404, 404, 404, 200]);
});

test("the playground explains itself, a busy port and bad usage", ({ playground: { port }, project }) => {
  const cases: [flags: string[], code: number, message: string][] = [
    [["--help"], 0, "Usage: pizarron-playground [--port N]"],
    [["--port", port], 1, `error: port ${port} is in use; choose another with --port`],
    [["--port", "http"], 2, "error: `http` is not a port number"],
    [["--port=65536"], 2, "error: `65536` is not a port number"],
    [["--port"], 2, "Usage:"],
    [["--prot", "1"], 2, "--prot"],
  ];
  for (const [flags, code, message] of cases) {
    const { status, stdout, stderr } = project.spawn(project.path(COMMAND), ...flags);
    expect([status, code === 0 ? stdout : stderr]).toEqual([code, expect.stringContaining(message)]);
  }
});
