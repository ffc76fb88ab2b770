// What every language gets from the board, tried in each but the first.

import { expect } from "@playwright/test";
import { test } from "./student";

type Language = {
  id: string;
  example: string;
  /** The tab of the example's derivation, and a rule in it. */
  derivation: [tab: string, rule: string];
  /** What the example, the nest and the chain run to. */
  values: [example: string, nest: string, chain: string];
  nest: string;
  chain: string;
};

const [LEVELS, LINKS] = [500, 1000];

const CLASS = "class A extends Object { A() { super(); } A m() { return this; } A n(A a) { return a; } }\n";

const LANGUAGES: Language[] = [
  {
    id: "sigma",
    example: "First steps",
    derivation: ["Derivation", "Sel"],
    values: ["9", "7", "8"],
    nest: `${"[a = ".repeat(LEVELS)}7${"].a".repeat(LEVELS)}`,
    chain: `[me = ς(s) s, a = 8]${".me".repeat(LINKS)}.a`,
  },
  {
    id: "fj",
    example: "Fields and methods",
    derivation: ["Typing", "T-InvMet"],
    values: ["new Moon()", "new A()", "new A()"],
    nest: `${CLASS}${"new A().n(".repeat(LEVELS)}new A()${")".repeat(LEVELS)}`,
    chain: `${CLASS}new A()${".m()".repeat(LINKS)}`,
  },
  {
    id: "mintyracket",
    example: "The total of a list",
    derivation: ["Typing", "TA-fix"],
    values: ["6.5", "500", "1"],
    nest: `${"(+ 1 ".repeat(LEVELS)}0${")".repeat(LEVELS)}`,
    chain: `(fst (list${" 1".repeat(LINKS)}))`,
  },
];

for (const { id, example, derivation, values, nest, chain } of LANGUAGES) {
  const [tab, rule] = derivation;

  test(`${id}: an example is stepped, derived and shared`, async ({ student, page }) => {
    await student.open();
    await student.chooseLanguage(id);
    await student.chooseExample(example);
    await student.showView(tab);
    await expect(student.sees("derivation")).toContainText(rule);
    await student.showView("Evaluation");
    await student.press("Step");
    await expect(student.sees("step-count")).toHaveText("1");
    const term = await student.sees("term").textContent();

    await student.press("Share");
    await expect(page).toHaveURL(new RegExp(`lang=${id}&z=`));
    const link = page.url();
    await page.goto("about:blank");
    await page.goto(link);
    await expect(student.sees("step-count")).toHaveText("1");
    await expect(student.sees("term")).toHaveText(term ?? "");
    await student.press("Run");
    await expect(student.sees("term")).toContainText(values[0]);
  });

  test(`${id}: ${LEVELS} levels and ${LINKS} links run to a value`, async ({ student, page }) => {
    for (const [index, source] of [nest, chain].entries()) {
      await page.goto("about:blank");
      await student.follow(source, "", id);
      await student.showView(tab);
      await expect(student.sees("derivation").locator(".bar").first()).toBeAttached();
      await student.showView("Evaluation");
      await student.press("Run");
      await expect(page.locator(".outcome.ok")).toBeVisible();
      await expect(student.sees("term")).toContainText(values[index + 1] ?? "");
    }
  });
}

test("each language keeps a draft of its own", async ({ student, page }) => {
  const ids = ["lambda", ...LANGUAGES.map(({ id }) => id), "cool", "ddlang"];
  await student.open();
  for (const id of ids) {
    await student.chooseLanguage(id);
    await student.write(`draft of ${id}`);
  }
  await page.reload();
  for (const id of ids) {
    await student.chooseLanguage(id);
    await expect(student.editor).toHaveText(`draft of ${id}`);
  }
});

test("a formula draws a hyphen as a minus sign, unless it is inside a word", async ({ student }) => {
  await student.follow("(- 3 1)", "", "mintyracket");
  await expect(student.sees("term")).toHaveText("(- 3 1)");
  const [hyphen, minus, hyphenated, subtracted] = await student.sees("term").evaluate(async (formula) => {
    await document.fonts.ready;
    return ["3-1", "3−1", "a-b", "a−b"].map((text) => {
      const sample = Object.assign(document.createElement("span"), { textContent: text });
      formula.append(" ", sample);
      return sample.offsetWidth;
    });
  });
  expect(hyphen).toBe(minus);
  expect(hyphenated).toBeLessThan(subtracted ?? 0);
});
