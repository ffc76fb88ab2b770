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
  await page.keyboard.type(" ->>");
  await expect(student.editor).toHaveText("(λf:Nat → Nat. f)μ ↠");
});

test("a word of the language is coloured even if it holds a sign", async ({ student, page }) => {
  await student.follow("(if (isempty? xs) #t #total)", "", "mintyracket");
  await expect(page.locator(".source-keyword")).toHaveText(["if", "isempty?"]);
  await expect(page.locator(".source-constant")).toHaveText(["#t"]);
});

test("a character is no beginning of a comment or a string", async ({ student, page }) => {
  await student.follow(`run show '{' < '"' { true } end run`, "", "ddlang");
  await expect(page.locator(".source-constant")).toHaveText(["'{'", `'"'`]);
  await expect(page.locator(".source-comment")).toHaveText("{ true }");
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

test("the presentation size makes the board larger", async ({ student, page }) => {
  await student.follow("true");
  const height = async () => (await student.sees("term").boundingBox())?.height ?? 0;
  const before = await height();
  await student.choose("Size", "presentation");
  await expect.poll(height).toBeGreaterThan(before * 1.2);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize()?.width);
});

test("names in scope and keywords are completed", async ({ student, page }) => {
  await student.open();
  await student.write("λissue:Nat. ");
  await expect(student.editor).toHaveAttribute("aria-autocomplete", "list");
  await page.keyboard.type("is");
  await expect(page.getByRole("option")).toContainText([/^issueNat$/, "isZero"]);
  await page.keyboard.press("Tab");
  await expect(student.editor).toHaveText("λissue:Nat. issue");
});

test("a subterm's type shows under the pointer, and at a key", async ({ student, page }) => {
  await student.follow("if isZero(0) then 1 else 2");
  await expect(student.sees("type")).toHaveText("Nat");
  await student.editor.getByText("isZero").hover();
  await expect(page.getByRole("tooltip")).toHaveText("isZero(0) : Bool");
  await page.mouse.move(0, 0);
  await student.editor.press("End");
  await student.editor.press("ControlOrMeta+i");
  await expect(page.getByRole("tooltip")).toHaveText("2 : Nat");
});

test("the page's policy forbids scripts that are not its own files", async ({ page }) => {
  await page.goto("./");
  await expect(page.addScriptTag({ content: "document.title = 'changed'" })).rejects.toThrow(
    /Content Security Policy/,
  );
});

test("comments nest, and keywords take any case, in a language that says so", async ({ student, page }) => {
  await student.follow("(* a (* b *) if *) CLASS Main { main() : Int { 0 }; };", "", "cool");
  await expect(page.locator(".cm-content .source-comment")).toHaveText(["(* a (* b *) if *)"]);
  await expect(page.locator(".cm-content .source-keyword")).toHaveText(["CLASS"]);
  await student.follow("/* a /* b */ let IF = 0 in IF");
  await expect(page.locator(".cm-content .source-keyword")).toHaveText(["let", "in"]);
});
