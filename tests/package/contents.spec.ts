import { readdirSync, readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "./project";

test("the package holds no source, and brings none of the page's libraries", ({ project }) => {
  expect(readdirSync(project.path("node_modules/pizarron")).sort()).toEqual([
    "LICENSE-APACHE",
    "LICENSE-MIT",
    "README.es.md",
    "README.md",
    "dist",
    "docs",
    "package.json",
    "pkg",
  ]);
  expect(readdirSync(project.path("node_modules")).join(" ")).not.toMatch(/preact|codemirror/);
});

test("the package has the crate's version", ({ project }) => {
  const { version } = JSON.parse(readFileSync(project.path("node_modules/pizarron/package.json"), "utf8"));
  expect(readFileSync("Cargo.toml", "utf8")).toContain(`name = "pizarron"\nversion = "${version}"`);
});

test("only the API can be imported", ({ project }) => {
  const [names, refusal] = project.evaluate(
    `return [Object.keys(api), await import("pizarron/pkg/pizarron.js").catch(({ code }) => code)]`,
  ) as unknown[];
  expect(names).toEqual(["check", "execute", "exportAs", "run", "step"]);
  expect(refusal).toBe("ERR_PACKAGE_PATH_NOT_EXPORTED");
});
