import { expect, type Page } from "@playwright/test";
import { boxes, test } from "./student";

test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

async function fits(page: Page): Promise<void> {
  const overflowing = await page
    .locator("html, .slate, .menu-sheet, .dialog-body")
    .evaluateAll((all) =>
      all.filter((one) => one.scrollWidth > Math.min(one.clientWidth, 360)).map((one) => one.className),
    );
  expect(overflowing).toEqual([]);
}

for (const locale of ["en", "es"]) {
  test.describe(locale, () => {
    test.use({ locale });

    test("nothing scrolls sideways in any view, menu or dialog", async ({ student, page }) => {
      const source = "λf. λx. let r = ref ⟨x, f (f x)⟩ in r := ⟨π2(!r), π1(!r)⟩; !r";
      await page.goto(`./#src=${encodeURIComponent(source)}&set.no-pred-zero=true`);
      await expect(page.getByRole("tab")).toHaveCount(5);
      const row = await page.getByRole("tablist").boundingBox();
      for (const tab of await page.getByRole("tab").all()) {
        expect((await tab.boundingBox())?.height).toBeCloseTo(row?.height ?? 0, -1);
        await tab.tap();
        await expect(page.locator(".slate .math:not(:empty)").first()).toBeVisible();
        await fits(page);
      }
      await page.getByRole("tab").first().tap();
      for (const opener of await page.locator("header button, .tabs > button").all()) {
        if (await opener.getAttribute("lang")) continue;
        await opener.tap();
        await expect(page.locator(".menu-sheet, dialog")).toBeVisible();
        await fits(page);
        await student.page.keyboard.press("Escape");
      }
    });

    test("nothing scrolls sideways in an extension's findings", async ({ student, page }) => {
      await page.goto(`./#src=${encodeURIComponent(boxes(""))}`);
      await page.locator(".testing .primary").tap();
      await expect(student.sees("findings")).toContainText("open(Box(");
      await fits(page);
    });
  });
}

test("a finger steps a term and reads a rule, and nothing floats over the tree", async ({
  student,
  page,
}) => {
  await student.follow("pred(1)");
  await student.button("Step").tap();
  await expect(student.sees("term")).toHaveText("0");
  await student.sees("derivation").locator(".conclusion").tap();
  await expect(page.getByRole("complementary", { name: "Rule" })).toBeHidden();
  await student.sees("derivation").getByRole("button", { name: "E-PredSucc" }).tap();
  await expect(page.getByRole("dialog").locator("[aria-current]")).toBeInViewport();
});

test("a deeply indented line starts beside its number", async ({ student, page }) => {
  await student.follow(`succ(\n${" ".repeat(30)}true)`);
  const line = await page.locator(".cm-line").last().boundingBox();
  const word = await student.editor.getByText("true").boundingBox();
  expect((word?.y ?? Infinity) - (line?.y ?? 0)).toBeLessThan(word?.height ?? 0);
});
