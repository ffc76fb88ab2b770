import { expect } from "@playwright/test";
import { test } from "./student";

test("keys and buttons write the symbols, and brackets are matched", async ({ student, page }) => {
  await student.open();
  await student.write("");
  await page.keyboard.type("(\\f:Nat -> Nat. f)");
  await expect(student.editor).toHaveText("(λf:Nat → Nat. f)");
  await expect(student.sees("type")).toHaveText("(Nat → Nat) → Nat → Nat");
  await expect(page.locator(".cm-matchingBracket")).toHaveText(["(", ")"]);
  await student.press("μ");
  await expect(student.editor).toHaveText("(λf:Nat → Nat. f)μ");
});

test("a type error is underlined, explained and marked in the tree", async ({ student, page }) => {
  await student.open();
  await student.write("succ(true)");
  await expect(student.sees("diagnostics")).toContainText("Type error");
  await expect(student.sees("diagnostics")).toContainText("line 1, column 6");
  await expect(page.locator(".mark-error")).toHaveText("true");
  await expect(student.sees("derivation").getByRole("img", { name: "fails" })).toBeVisible();
  await expect(student.button("Step")).toBeDisabled();

  await student.press("Try it anyway");
  await expect(student.sees("status")).toContainText("stuck");
});

test("a syntax error and an empty program get a message", async ({ student }) => {
  await student.open();
  await student.write("if true 1 else 2");
  await expect(student.sees("diagnostics")).toContainText("then");
  await expect(student.editor).toHaveText("if true 1 else 2");
  await student.write("");
  await expect(student.sees("diagnostics")).toContainText(/empty|no term/);
});

test("markup stays text, in a program and in a link's fields", async ({ student, page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  await student.follow(`${markup} 0`, `&view=${encodeURIComponent(markup)}`);
  await expect(student.editor).toHaveText(`${markup} 0`);
  await expect(student.sees("diagnostics")).toContainText("Syntax error");
  await expect(page.getByRole("alert")).toContainText(markup);
  await expect(page.locator("img[src=x]")).toHaveCount(0);
});

test("the chosen theme outlives a reload", async ({ student, page }) => {
  await student.open();
  await student.press("Options");
  await page.getByLabel("Theme").selectOption("dark");
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
});
