import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { test } from "./student";

test("the first load is at most 500 KB gzipped", async ({ student, page, context, baseURL }) => {
  const files = new Set<string>();
  context.on("request", (request) => files.add(request.url().slice(baseURL?.length) || "index.html"));
  await student.open();
  await expect(student.sees("type")).toHaveText("Nat");
  await page.waitForLoadState("networkidle");
  expect([...files].filter((file) => file.endsWith(".wasm"))).toEqual([expect.stringContaining("lean")]);
  const bytes = [...files].reduce((sum, file) => sum + gzipSync(readFileSync(`dist/${file}`)).length, 0);
  expect(bytes).toBeLessThanOrEqual(500_000);
});
