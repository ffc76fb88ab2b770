import { expect } from "@playwright/test";
import { test } from "./student";

test("a notation changes the tree, shows at a glance and travels in a link", async ({ student, page }) => {
  await student.follow("isZero(0)", "&view=typing");
  await expect(student.sees("derivation")).toContainText("∅ ▷ isZero(0)");
  await student.choose("Notation", "modern");
  await expect(student.sees("derivation")).toContainText("⊢ isZero(zero)");

  await student.press("Share");
  await expect(page).toHaveURL(/set\.notation=modern/);
  await page.reload();
  await student.press("Notation: Modern");
  await expect(student.sees("derivation")).toContainText("∅ ▷ isZero(0)");
});

test("a comparison of types is drawn declaratively on request", async ({ student, page }) => {
  await student.follow("Bool <: Int");
  await expect(student.sees("conclusion")).toHaveText("Bool <: Int");
  await page.getByRole("checkbox", { name: "Declarative" }).check();
  await expect(student.sees("derivation")).toContainText("S-Trans");
});

test("every example opens in a view that has something to show", async ({ student, page }) => {
  await student.open();
  await student.press("Examples");
  const titles = await page.locator(".examples button").allTextContents();
  expect(titles.length).toBeGreaterThan(30);
  await page.keyboard.press("Escape");
  for (const title of titles) {
    await student.chooseExample(title);
    await expect(page.getByRole("heading", { level: 2, name: title, exact: true })).toBeVisible();
    await expect(page.getByRole("tabpanel").locator(".math:not(:empty)").first()).toBeVisible();
    await expect(page.locator(".reason-unavailable")).toHaveCount(0);
  }
});
