// A worker's stack is far smaller than a native one, so only a browser can show that these fit.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { type Student, test } from "./student";

const LIMITS = readFileSync(new URL("../../src/board/limits.rs", import.meta.url), "utf8");

/** A depth just inside one of the engine's limits, so that the tests follow when it moves. */
function within(limit: string): number {
  const [, digits] = new RegExp(`const ${limit}: usize = ([\\d_]+);`).exec(LIMITS) ?? [];
  if (!digits) throw new Error(`the engine has no limit called ${limit}`);
  return Number(digits.replaceAll("_", "")) - 10;
}

const [NESTING, CHAIN, TYPE_DEPTH] = [within("NESTING"), within("CHAIN"), within("TYPE_DEPTH")];

type Shape = (depth: number) => string;

function nest(before: string, inside: string, after = ""): Shape {
  return (depth) => before.repeat(depth) + inside + after.repeat(depth);
}

function annotate(type: Shape): Shape {
  return (depth) => `(λf:(${type(depth)}) → Nat. 0) (λx:${type(depth)}. 0)`;
}

/** Each shape, with the depth that is promised and the deepest it may be. Some open two brackets at a time. */
const SHAPES: [name: string, shape: Shape, promised: number, deepest: number][] = [
  ["parentheses", nest("(", "0", ")"), 500, NESTING],
  ["succ", nest("succ(", "0", ")"), 500, NESTING],
  ["λ", nest("λx:Nat. ", "0"), 500, TYPE_DEPTH],
  ["applied λ", nest("(λx:Nat. ", "0", ") 0"), 500, NESTING],
  ["if in then", nest("if true then ", "0", " else 0"), 500, NESTING],
  ["if in else", nest("if false then 0 else ", "0"), 500, CHAIN],
  ["let in its definition", nest("let x = ", "0", " in x"), 500, NESTING],
  ["let in its body", nest("let x = 0 in ", "x"), 500, CHAIN],
  ["arrow types to the left", annotate(nest("(", "Nat", " → Nat)")), 500, NESTING],
  ["arrow types to the right", annotate(nest("Nat → ", "Nat")), 1000, TYPE_DEPTH],
  ["Ref types", annotate(nest("Ref ", "Nat")), 500, TYPE_DEPTH],
  [
    "every limit at once",
    (depth) => nest("succ(unit; ", annotate(nest("Ref ", "Nat"))(depth), ")")(depth),
    500,
    NESTING,
  ],
  ["pairs", nest("⟨0, ", "0", "⟩"), 500, NESTING],
  ["projections", nest("π1(⟨", "0", ", 0⟩)"), 250, Math.floor(NESTING / 2)],
  ["records", nest("{a=", "0", "}"), 500, NESTING],
  ["fields", nest("{a=", "0", "}.a"), 500, NESTING],
  ["injections", nest("left_Nat(", "0", ")"), 500, NESTING],
  ["case of a sum", nest("case left_Nat(0) of left(x) ⇝ ", "0", " | right(y) ⇝ 0"), 500, NESTING],
  ["case of a list", nest("case []_Nat of {[] ⇝ ", "0", " | h :: t ⇝ 0}"), 250, Math.floor(NESTING / 2)],
  ["foldr", nest("foldr []_Nat base ⇝ ", "0", "; rec(h, r) ⇝ 0"), 500, NESTING],
  ["trees", nest("Bin(Nil_Nat, 0, ", "Nil_Nat", ")"), 500, NESTING],
  ["list types", annotate(nest("[", "Nat", "]")), 500, NESTING],
  ["lists", nest("0 :: ", "[]_Nat"), 1000, CHAIN],
  ["sequences", nest("unit; ", "0"), 1000, CHAIN],
  ["sums", nest("", "0", " + 1"), 1000, 20_000],
  ["applications", (depth) => `(${"λx:Nat. ".repeat(depth)}0)${" 1".repeat(depth)}`, 1000, TYPE_DEPTH],
];

async function runsToAValue(student: Student, source: string): Promise<void> {
  await student.follow(source, "&view=typing");
  await expect(student.sees("type")).toContainText(/Nat|…/);
  await expect(student.sees("derivation")).toContainText("T-");
  await student.showView("Evaluation");
  await student.page.keyboard.press("End");
  await expect(student.sees("status")).toContainText("value");
}

test("500 levels and 1,000 links of every shape run to a value", async ({ student }) => {
  for (const [name, shape, promised] of SHAPES) {
    // Another type comes between two shapes, so that one's answers cannot pass for the next one's.
    await student.follow("true");
    await expect(student.sees("type")).toHaveText("Bool");
    await test.step(name, () => runsToAValue(student, shape(promised)));
  }
});

// Each has a new worker, because the browser's frames change size as it optimises the module.
for (const [name, shape, , deepest] of SHAPES) {
  test(`${name}: ${deepest} deep runs to a value`, ({ student }) => runsToAValue(student, shape(deepest)));
}

test("the deepest shapes also fit in the larger frames of a warm worker", async ({ student }) => {
  const hungriest = SHAPES.filter(([name]) => ["every limit at once", "fields"].includes(name));
  for (const [, shape, promised, deepest] of hungriest) {
    for (const depth of [promised, promised + 1, promised + 2, deepest]) {
      await student.follow("true");
      await expect(student.sees("type")).toHaveText("Bool");
      await runsToAValue(student, shape(depth));
    }
  }
});

const PAIR = "class P extends Object { Object o; P(Object o) { super(); this.o = o; } }\n";

function inMain(shape: Shape): Shape {
  return (depth) => `class Main { f(n : Int) : Int { n }; main() : Object { ${shape(depth)} }; };`;
}

function inRun(shape: Shape): Shape {
  return (depth) => `fun f (n : int) ret r : int r := n end fun\nrun ${shape(depth)} end run`;
}

/** The shapes that take the most stack in each of the other languages. */
const OTHERS: Record<string, Shape[]> = {
  sigma: [nest("[a = ς(x) ", "0", "].a"), nest("(λx. x)(", "0", ")")],
  fj: [(depth) => PAIR + nest("new P(", "new Object()", ").o")(depth)],
  mintyracket: [nest("(let (x integer 1) ", "x", ")")],
  cool: [
    nest("f(1 + ", "0", ")"),
    nest("if true then ", "0", " else 0 fi"),
    nest("case 0 of x : Int => ", "x", "; esac"),
    nest("let x : Int <- ", "0", " in x"),
  ].map(inMain),
  ddlang: [
    nest("if true then\n", "skip", "\nfi"),
    (depth: number) => `show ${nest("f(1 + ", "0", ")")(depth)}`,
    (depth: number) => `show ${nest("[", "0", "]")(depth)}`,
  ].map(inRun),
};

for (const [lang, shapes] of Object.entries(OTHERS)) {
  test(`${lang}: the deepest nesting runs to its end`, async ({ student, page }) => {
    for (const shape of shapes) {
      await page.goto("about:blank");
      await student.follow(shape(NESTING), "", lang);
      await expect(student.sees("step-count")).toHaveText("0");
      await student.press("Run");
      await expect(page.locator(".status.outcome.ok")).toBeVisible();
    }
  });
}

test("what is deeper still is refused, and its text is kept", async ({ student }) => {
  await student.follow(nest("(", "0", ")")(20_000));
  await expect(student.sees("diagnostics")).toContainText("nested deeper than the limit");
  await expect(student.editor).toContainText("((((");
  await student.follow(nest("λx:Nat. ", "0")(20_000));
  await expect(student.sees("diagnostics")).toContainText("chain is longer than the limit");
});

test("a node with thousands of branches draws some at a time", async ({ student, page }) => {
  const classes = Array.from(
    { length: 3000 },
    (_, n) => `class C${n} extends Object { C${n}() { super(); } }\n`,
  );
  await student.follow(`${classes.join("")}new C0()`, "&view=hierarchy", "fj");
  await page.getByRole("button", { name: "2750 more on this side" }).click();
  await expect(page.getByRole("button", { name: "2500 more on this side" })).toBeVisible();
  await expect(page.getByRole("button", { name: "250 more on this side", exact: true })).toBeVisible();
  expect(await student.sees("syntax").getByRole("listitem").count()).toBeLessThan(300);
});
