import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";

const ASSETS = new URL("../../dist/assets/", import.meta.url);

function gzippedKilobytes(pattern: RegExp): number {
  const names = readdirSync(ASSETS).filter((name) => pattern.test(name));
  expect(names).not.toEqual([]);
  return names.reduce((sum, name) => sum + gzipSync(readFileSync(new URL(name, ASSETS))).length, 0) / 1000;
}

test("the scripts, styles and fonts of the first load keep to their budgets", () => {
  expect(gzippedKilobytes(/^(index|worker)-.*\.(js|css)$/)).toBeLessThan(150);
  expect(gzippedKilobytes(/\.woff2$/)).toBeLessThan(50);
});
