import { deflateRawSync } from "node:zlib";
import { expect } from "@playwright/test";
import { test } from "./student";

/** Links like this one are in people's notes. It must open for ever, so never edit it. */
const VERSION_1 =
  "#v=1&lang=lambda&z=0zi3O8_KL7FET6GgKDVFI09TUyGzOCq1KF_DQBMA&set.unchecked=true&view=evaluation&step=2";

const OVERSIZED = `#v=1&lang=lambda&z=${deflateRawSync(" ".repeat(2 ** 20 + 1)).toString("base64url")}`;

test("a version 1 link opens with its option and its step", async ({ student }) => {
  await student.open(VERSION_1);
  await expect(student.editor).toHaveText("(λn:Nat. pred(n)) isZero(0)");
  await expect(student.sees("step-count")).toHaveText("2");
  await expect(student.sees("term")).toHaveText("pred(true)");
});

test("a link written by hand keeps its plus signs", async ({ student }) => {
  await student.open("#lang=lambda&src=1+2&step=1");
  await expect(student.sees("term")).toHaveText("3");
});

test("a link that cannot be opened gets a message, and leaves the draft alone", async ({ student, page }) => {
  await student.open();
  await student.write("succ(41)");
  const links: [fragment: string, message: string][] = [
    [VERSION_1.slice(0, 35), "damaged"],
    [OVERSIZED, "too large"],
    ["#lang=lambda&src=%E0%A4", "damaged"],
    ["#v=2&lang=lambda&src=0", "newer version"],
    ["#lang=cobol&src=0", "cobol"],
  ];
  for (const [fragment, message] of links) {
    await page.goto("about:blank");
    await student.open(fragment);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(student.editor).toHaveText("succ(41)");
  }
});
