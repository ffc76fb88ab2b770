import { expect } from "@playwright/test";
import { test } from "./student";

test("a variable lights up with its binder, by pointer and by keyboard", async ({ student, page }) => {
  await student.follow("λx:Nat. f x (λx:Bool. x)", "&view=syntax");
  await expect(page.locator("[data-section=free]")).toHaveText("{f}");
  const term = page.locator("[data-section=term]");
  const lit = () => term.getByRole("button").evaluateAll((all) => all.map((one) => one.matches(".lit")));

  await term.getByRole("button").last().hover();
  await expect.poll(lit).toEqual([false, false, false, true, true]);
  await student.sees("syntax").getByTitle("introduced here").first().focus();
  await expect.poll(lit).toEqual([true, false, true, false, false]);
  await expect(term.getByTitle("free")).toHaveText("f");
});

test("a syntax tree has its root at the top", async ({ student }) => {
  await student.follow("succ(pred(x))", "&view=syntax");
  const labels = student.sees("syntax").locator(".conclusion");
  await expect(labels).toHaveCount(3);
  const tops = await labels.evaluateAll((all) => all.map((label) => label.getBoundingClientRect().top));
  expect(tops).toEqual([...new Set(tops)].sort((one, other) => one - other));
});

test("a subscript is set low, and is copied as it was printed", async ({ student, page }) => {
  await student.follow("[]_(Nat → Nat)");
  await expect(student.sees("term").locator("sub")).toHaveText("_(Nat → Nat)");
  await student.sees("term").selectText();
  await page.keyboard.press("ControlOrMeta+c");
  expect(await student.clipboard()).toBe("[]_(Nat → Nat)");
});
