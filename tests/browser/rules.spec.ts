import { expect } from "@playwright/test";
import { INCREMENT, test } from "./student";

test("a rule's name opens the sheet at its card, and Escape comes back", async ({ student, page }) => {
  await student.follow(INCREMENT, "&view=typing");
  await student.press("T-Assign");
  const card = page.getByRole("dialog", { name: "Rules" }).locator("[aria-current]");
  await expect(card).toContainText("T-Assign");
  await expect(card).toBeInViewport();
  await page.keyboard.press("Escape");
  await expect(student.button("T-Assign")).toBeFocused();
});

test("a name with no card is not a button", async ({ student, page }) => {
  await student.follow("λx. x", "&view=inference&set.algorithm=i&step=1");
  await expect(page.getByRole("region", { name: "History" })).toContainText("Rectify");
  await expect(student.button("Rectify")).toHaveCount(0);
});

test("the sheet follows the options, and prints alone", async ({ student, page }) => {
  await student.follow("0", "&set.no-pred-zero=true");
  await student.press("Rules");
  const sheet = page.getByRole("dialog", { name: "Rules" });
  await expect(sheet).toContainText("E-PredSucc");
  await expect(sheet).not.toContainText("E-PredZero");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("main")).toBeHidden();
  expect(await sheet.evaluate(({ offsetHeight }: HTMLElement) => offsetHeight)).toBeGreaterThan(1500);
});
