import { expect } from "@playwright/test";
import { audit } from "./audit";
import { boxes, INCREMENT, test } from "./student";

/** A program, the rest of its link, and a text that shows once the view is drawn. */
const SCENES: [source: string, fields: string, sign: string][] = [
  [INCREMENT, "&step=4", "Why this step"],
  ["if true then 0 else false", "&view=typing", "T-If"],
  ["λf. f (f 0)", "&view=inference&step=4", "inside"],
  ["λx. succ(x)", "&view=inference&set.notation=modern&step=6", "Unifier"],
  ["λx:Nat. f x", "&view=syntax", "Free variables"],
  ["s → t ≐ Nat → s, t ≐ Bool", "&step=9", "failure"],
  ["Int → Bool <: Nat → Nat", "", "Declarative"],
  ["pred(1)\n→ 0", "&step=1", "complete"],
];

for (const colorScheme of ["light", "dark"] as const) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });

    test("axe finds nothing in any view", async ({ student, page }) => {
      for (const [source, fields, sign] of SCENES) {
        await student.follow(source, fields);
        await expect(page.getByRole("tabpanel")).toContainText(sign);
        await audit(page);
      }
    });

    test("axe finds nothing in practice or in an extension", async ({ student, page }) => {
      await student.follow(INCREMENT, "&view=practice");
      await student.press("No step is possible");
      await expect(student.sees("feedback")).toContainText("Not quite");
      await audit(page);
      await student.follow("λx:Nat. x", "&view=practice&mode=derive");
      await student.press("T-Abs");
      await page.getByRole("textbox", { name: "Premise 1" }).fill("x:Nat ▷ then");
      await student.press("Check");
      await expect(student.sees("fault")).toBeVisible();
      await audit(page);
      await student.follow(boxes(""));
      await student.press("Test the rules");
      await expect(student.sees("findings")).toContainText("Counterexample");
      await audit(page);
    });

    test("axe finds nothing in a menu, a dialog or an embedded view", async ({ student, page }) => {
      await student.open();
      for (const name of ["Examples", "Options", "File", "Share", "Export", "T-Abs"]) {
        await student.press(name);
        await expect(page.locator(".menu-sheet, dialog")).toBeVisible();
        await audit(page);
        await page.keyboard.press("Escape");
      }
      await page.goto("about:blank");
      await page.goto("./#src=pred(1)&step=1&embed=true");
      await expect(student.sees("term")).toHaveText("0");
      await audit(page);
    });
  });
}

test("a step is announced, and a tree reads as nested lists", async ({ student }) => {
  await student.follow("isZero(pred(1))");
  await expect(student.sees("derivation")).toMatchAriaSnapshot(`
    - list:
      - listitem:
        - button "T-IsZero"
        - list:
          - listitem:
            - button "T-Pred"
  `);
  await student.press("Step");
  await expect(student.sees("announcement")).toContainText("step 1. E-PredSucc. isZero(0).");
});

test("the keyboard alone opens an example, leaves the editor and changes the view", async ({
  student,
  page,
}) => {
  await student.open();
  const keys = async (...chords: string[]) => {
    for (const chord of chords) await page.keyboard.press(chord);
  };
  await keys("Tab", "Tab", "Enter", "Tab", "Tab", "Enter");
  await expect(page.getByRole("heading", { name: "The identity" })).toBeVisible();
  await expect(student.button("Examples")).toBeFocused();
  await student.editor.focus();
  await keys(...Array<string>((await page.locator(".symbols button").count()) + 2).fill("Tab"), "Enter");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Typing");
});
