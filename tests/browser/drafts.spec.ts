import { expect } from "@playwright/test";
import { Student, test } from "./student";

/** Drafts like this one are in people's browsers. It must open for ever, so never edit it. */
const VERSION_1 = `{"version":1,
  "current":{"source":"succ(true)","settings":{"unchecked":"true"},"view":"typing","savedAt":1790000000000},
  "earlier":[{"source":"pred(7)","settings":{},"savedAt":1780000000000}]}`;

test("a version 1 draft opens with its option, its view and its earlier text", async ({ student, page }) => {
  await page.addInitScript((stored) => localStorage.setItem("pizarron.drafts.lambda", stored), VERSION_1);
  await student.open();
  await expect(student.editor).toHaveText("succ(true)");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Typing");
  await expect(student.sees("diagnostics")).toContainText("Note");
  await expect(page.getByText("No static errors")).toBeHidden();
  await page.getByRole("button", { name: "Drafts" }).click();
  await expect(page.getByRole("button", { name: "pred(7)" })).toBeVisible();
});

test("the draft outlives a reload, a link and an example", async ({ student, page }) => {
  await student.open();
  await student.write("succ(41)");
  await page.reload();
  await expect(student.editor).toHaveText("succ(41)");

  await student.follow("true");
  await expect(student.sees("type")).toHaveText("Bool");
  await student.press("Return to my draft");
  await expect(student.editor).toHaveText("succ(41)");

  await student.chooseExample("Factorial");
  await expect(student.editor).toContainText("fact 3");
  await page.reload();
  await expect(student.editor).toHaveText("succ(41)");
});

test("editing an example keeps the draft that it displaces", async ({ student, page }) => {
  await student.open();
  await student.write("succ(41)");
  await student.chooseExample("Factorial");
  await student.write("false");
  await page.reload();
  await expect(student.editor).toHaveText("false");
  await page.getByRole("button", { name: "Drafts" }).click();
  await page.getByRole("button", { name: "succ(41)" }).click();
  await expect(student.editor).toHaveText("succ(41)");
});

test("two tabs say so when they differ, and keep both texts", async ({ student, page }) => {
  await student.open();
  await student.write("succ(1)");
  const other = new Student(await page.context().newPage());
  await other.open();
  await other.write("succ(2)");
  await expect(page.getByRole("alert")).toContainText("Another tab");
  await student.write("succ(3)");
  await student.press("Drafts");
  await expect(page.getByRole("button", { name: "succ(2)" })).toBeVisible();
});

test("with the storage and the clipboard blocked, the page works and says so", async ({ student, page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("blocked", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get: refuse });
    Object.defineProperty(navigator, "clipboard", { value: undefined });
  });
  await student.open();
  await student.write("true");
  await expect(student.sees("type")).toHaveText("Bool");
  await expect(page.getByRole("alert")).toContainText("not saving your draft");
  await student.press("Share");
  await expect(page.getByText("blocks the clipboard")).toBeVisible();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(page.url());
  await page.keyboard.press("Escape");
  await student.press("Export");
  await student.press("Copy");
  await expect(page.getByRole("dialog")).toContainText("blocks the clipboard");
});
