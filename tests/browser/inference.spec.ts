import { expect } from "@playwright/test";
import { test } from "./student";

test("W fills in the tree from its leaves, and a unification opens into its steps", async ({
  student,
  page,
}) => {
  await student.follow("λf. λx. f (f x)", "&view=inference");
  const figure = student.sees("figure");
  await expect(figure.getByRole("img", { name: "not established" })).toHaveCount(7);
  await student.press("Step", 4);
  await expect(figure.getByRole("img", { name: "not established" })).toHaveCount(3);
  await expect(figure.locator("[aria-current] > .conclusion")).toContainText("▷ f x :");

  await page.getByText("1 step inside").click();
  await expect(page.locator(".inner").getByRole("button", { name: "Elim" })).toBeVisible();
  await student.press("Step");
  await expect(page.locator("[aria-current] > .inner")).toContainText("Decompose");
  await student.press("Run");
  await expect(student.sees("status")).toContainText("most general");
});

test("the step of W stays in view in a tree that is too tall to draw whole", async ({ student }) => {
  await student.follow(`${"pred(".repeat(40)}x${")".repeat(40)}`, "&view=inference&step=2");
  await expect(student.sees("figure").locator("[aria-current] > .conclusion")).toBeInViewport();
});

test("I is chosen inside the view, and goes through its four stages", async ({ student, page }) => {
  await student.follow("λx. succ(x)", "&view=inference&step=2");
  await page.getByRole("radio", { name: "I", exact: true }).check();
  await expect(student.sees("step-count")).toHaveText("0");
  const stage = page.getByRole("list", { name: "Stages" }).locator("[aria-current]");
  for (const title of ["Rectify", "Annotate", "Constraints"]) {
    await student.press("Step");
    await expect(stage).toHaveText(title);
  }
  await student.press("Run");
  await expect(stage).toHaveText("Unify");
  await expect(student.sees("term")).toContainText(": Nat → Nat");
  await expect(student.sees("unifier")).toContainText("Nat");
});

test("equations bring their own view, and are unified a rule at a time", async ({ student, page }) => {
  await student.open();
  await student.write("s → t ≐ Nat → s");
  await expect(page.getByRole("tab")).toHaveText(["Unification"]);
  await expect(student.sees("conclusion")).toContainText("Nat/t");
  await student.press("Step");
  await expect(student.sees("term")).toHaveText("{s ≐ Nat, t ≐ s}");
  await student.press("Step");
  await expect(student.sees("unifier")).toContainText("s ↦ Nat");
});

test("inferred annotations are a note beside the type", async ({ student }) => {
  await student.follow("λx. succ(x)");
  await expect(student.sees("type")).toHaveText("Nat → Nat");
  await expect(student.sees("diagnostics")).toContainText("were inferred");
  await expect(student.sees("diagnostics")).not.toContainText("error");
});

test("an elided type opens on a click", async ({ student }) => {
  await student.follow(`${"λx:Nat. ".repeat(300)}true`);
  await student.sees("type").getByRole("button").click();
  await expect(student.sees("type")).toHaveText(`${"Nat → ".repeat(300)}Bool`);
});
