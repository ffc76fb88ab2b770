import { expect, type Locator } from "@playwright/test";
import { type Student, test } from "./student";

function field(student: Student, name: string): Locator {
  return student.page.getByRole("textbox", { name, exact: true });
}

async function answer(student: Student, name: string, text: string): Promise<void> {
  await field(student, name).fill(text);
  await student.press("Check");
}

test("a step is predicted, with a wrong answer, an unreadable one and a hint", async ({ student, page }) => {
  await student.follow("isZero(pred(1))", "&view=practice");
  await student.button("pred(1)").focus();
  await expect(student.sees("term").locator(".redex")).toHaveText("pred(1)");
  await student.press("isZero(pred(1))");
  await expect(student.sees("feedback")).toContainText("Not quite");
  await student.press("pred(1)");
  await expect(student.sees("question")).toBeFocused();
  await student.button("E-PredSucc").hover();
  await expect(page.getByRole("complementary", { name: "Rule" })).toContainText("E-PredSucc");
  await student.press("E-PredSucc");

  await answer(student, "Result", "isZero(then)");
  await expect(student.sees("feedback")).toContainText("Could not be read");
  await expect(student.sees("fault").locator("mark")).toHaveText("then");
  await expect(field(student, "Result")).toHaveValue("isZero(then)");
  await expect(field(student, "Result")).toHaveAttribute("aria-invalid", "true");
  await student.press("Hint");
  await expect(student.sees("feedback")).toContainText("Rewrite only the marked redex");
  await field(student, "Result").fill("isZero(0)");
  await page.keyboard.press("Enter");

  await student.press("isZero(0)");
  await expect(student.sees("question")).toContainText("axiom");
  await student.press("Reveal");
  await answer(student, "Result", "true");
  await student.press("No step is possible");
  await expect(student.sees("question")).toHaveText("The exercise is done.");
  await expect(student.sees("score")).toHaveText("1 mistake · 1 revealed");
});

test("a derivation is built, with a wrong rule and an undo", async ({ student, page }) => {
  await student.follow("λx:Nat. x", "&view=practice&mode=derive");
  await student.press("T-App");
  await expect(student.sees("feedback")).toContainText("Not quite");
  await student.press("T-Abs");
  await expect(field(student, "Premise 1")).toBeFocused();
  await student.press("Undo");
  await expect(student.sees("question")).toContainText("Which rule");
  await student.press("T-Abs");
  await answer(student, "Premise 1", "x:Nat ▷ x : Nat");
  await student.press("T-Var");
  await expect(field(student, "Type")).toBeFocused();
  await page.keyboard.type("Nat -> Nat");
  await expect(field(student, "Type")).toHaveValue("Nat → Nat");
  await student.press("Check");
  await expect(student.sees("feedback")).toContainText("The derivation is complete");
  await expect(student.sees("derivation")).toContainText("λx:Nat. x : Nat → Nat");
});

test("a reduction is checked line by line", async ({ student }) => {
  await student.follow("(λx:Nat. 0) pred(1)", "&view=practice&mode=reduce");
  await answer(student, "Your steps", "→ 0");
  await expect(student.sees("feedback")).toContainText("not the next redex");
  await answer(student, "Your steps", "→ (λx:Nat. 0) 0\n→ 0");
  await expect(student.sees("feedback")).toContainText("Every line is right");
  await expect(student.sees("term")).toHaveText("0");
  await student.press("Start over");
  await expect(field(student, "Your steps")).toHaveValue("→ ");
});

test("a link opens with the answer hidden, and a syntax error still shows", async ({ student, page }) => {
  await student.follow("succ(true)", "&view=practice&mode=derive");
  await expect(student.button("This term has no type")).toBeVisible();
  await expect(student.sees("diagnostics")).toBeEmpty();
  await expect(page.locator(".mark-error")).toHaveCount(0);
  await student.press("Share");
  await expect(page).toHaveURL(/z=.*view=practice&mode=derive/);
  await student.write("succ(1)");
  await expect(student.sees("derivation")).toContainText("succ(1) : ?");
  await expect(student.sees("type")).toHaveCount(0);
  await student.write("succ(");
  await expect(student.sees("diagnostics")).toContainText("Syntax error");
});

test("work in progress survives a reload", async ({ student, page }) => {
  await student.open();
  await student.write("λx:Nat. x");
  await student.showView("Practice");
  await page.getByRole("radio", { name: "Build the derivation" }).check();
  await student.press("T-Abs");
  await field(student, "Premise 1").fill("x:Nat ▷");
  await page.reload();
  await expect(field(student, "Premise 1")).toHaveValue("x:Nat ▷");
});

test("work stored in version 1 opens, and a damaged store is ignored", async ({ student, page }) => {
  const reloadWith = async (moves: unknown) => {
    const attempts = [{ lang: "lambda", source: "pred(1)", settings: {}, mode: "predict", moves }];
    const stored = JSON.stringify({ version: 1, attempts });
    await page.evaluate((value) => localStorage.setItem("pizarron.practice", value), stored);
    await page.reload();
  };
  await student.follow("pred(1)", "&view=practice");
  await reloadWith(["hint", "reveal", { pick: "E-PredSucc" }]);
  await expect(field(student, "Result")).toBeVisible();
  await reloadWith([null]);
  await expect(student.sees("question")).toContainText("Which part");
});

test("with the storage blocked, practice goes on and says so", async ({ student, page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new Error("blocked");
    };
  });
  await student.follow("pred(1)", "&view=practice");
  await student.press("pred(1)");
  await expect(student.sees("question")).toContainText("axiom");
  await expect(page.getByRole("alert")).toContainText("not saving your answers");
});

test("another one leaves the draft alone, and survives a reload", async ({ student, page }) => {
  await student.open();
  await student.write("succ(41)");
  await student.showView("Practice");
  await student.press("Another one");
  await expect(page).toHaveURL(/view=practice&mode=predict/);
  await expect(student.editor).not.toHaveText("succ(41)");
  const exercise = await student.editor.innerText();
  await student.press("Reveal");
  await expect(student.sees("score")).toContainText("1 revealed");
  await page.reload();
  await expect(student.editor).toHaveText(exercise, { useInnerText: true });
  await expect(student.sees("score")).toContainText("1 revealed");
  await student.press("Return to my draft");
  await expect(student.editor).toHaveText("succ(41)");
});

test("picks that read alike have names that differ", async ({ student }) => {
  await student.follow("if true then pred(1) else pred(1)", "&view=practice");
  await expect(student.button("pred(1), occurrence 2 of 2")).toBeVisible();
});

test("a mode says that it needs a type only once it is chosen", async ({ student, page }) => {
  await student.follow("succ(true)", "&view=practice");
  await expect(student.sees("question")).toBeVisible();
  await expect(student.button("Try it anyway")).toBeHidden();
  await page.getByText("Predict the step").click();
  await expect(student.button("Try it anyway")).toBeVisible();
});
