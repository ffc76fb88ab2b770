import { expect } from "@playwright/test";
import { INCREMENT, test } from "./student";

const WIDE = `λa:Nat. λb:Nat. λf:Nat → Nat → Nat. λp:Nat → Bool.
  if p (f a b) then f (a + b) (f b a) else if p a then a * b else f (f a a) (f b b)`;

/** The texts of the parts that overlap a later one. */
function overlapping(parts: Element[]): (string | null)[] {
  const boxes = parts.map((part) => part.getBoundingClientRect());
  const meet = (one: DOMRect, other: DOMRect) =>
    Math.min(one.right, other.right) - Math.max(one.left, other.left) > 1 &&
    Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top) > 1;
  return boxes.flatMap((box, index) =>
    boxes.slice(index + 1).some((other) => meet(box, other)) ? (parts[index]?.textContent ?? "") : [],
  );
}

test("pointing at a judgment shows its source and its rule", async ({ student, page }) => {
  await student.follow(INCREMENT, "&view=typing");
  await student.sees("derivation").getByText("ref 0 : Ref Nat").hover();
  await expect(page.locator(".mark-pointed")).toHaveText("ref 0");
  await expect(page.getByRole("complementary", { name: "Rule" })).toContainText("T-Ref");
});

test("a branch folds and unfolds", async ({ student }) => {
  await student.follow(INCREMENT, "&view=typing");
  await student.press("Premises T-Assign");
  await expect(student.sees("derivation")).not.toContainText("T-Succ");
  await student.press("Unfold this branch");
  await expect(student.sees("derivation")).toContainText("T-Succ");
});

test("a wide tree abbreviates contexts and scrolls, with no overlap", async ({ student, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await student.follow(WIDE, "&view=typing");
  await expect(student.sees("derivation")).toContainText(/Γ[₁-₉] = /);
  const tree = page.getByRole("region", { name: "Derivation" });
  expect(await tree.locator(".conclusion, .rule-name").evaluateAll(overlapping)).toEqual([]);
  expect(await tree.evaluate(({ scrollWidth }) => scrollWidth)).toBeGreaterThan(360);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("premises that are too wide together stand in tiers, so that the tree fits", async ({
  student,
  page,
}) => {
  await student.follow("λn:Nat. if isZero(n) then n * n + 1 else n * 2", "&view=typing");
  await expect(student.sees("derivation")).toContainText("T-Times");
  const tree = page.getByRole("region", { name: "Derivation" });
  expect(await tree.locator(".conclusion, .rule-name").evaluateAll(overlapping)).toEqual([]);
  expect(await tree.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
});

test("a tall tree continues from where it was cut", async ({ student }) => {
  await student.follow(`${"pred(".repeat(40)}0${")".repeat(40)}`, "&view=typing");
  await expect(student.sees("derivation")).not.toContainText("T-Zero");
  await student.press("Continue the tree from here");
  await expect(student.sees("derivation")).toContainText("T-Zero");
});
