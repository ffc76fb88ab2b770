import { expect } from "@playwright/test";
import { INCREMENT, test } from "./student";

test("a derivation is downloaded in each format", async ({ student, page }) => {
  await student.follow("isZero(0)", "&view=typing");
  await student.press("Export");
  const formats: [title: string, name: string, mark: string][] = [
    ["Text", "typing.txt", "∅ ▷ isZero(0) : Bool"],
    ["LaTeX", "typing.tex", "\\DisplayProof"],
    ["Typst", "typing.typ", "#let"],
    ["SVG", "typing.svg", "<svg"],
    ["JSON", "typing.json", '"T-IsZero"'],
  ];
  for (const [title, name, mark] of formats) {
    await page.getByRole("radio", { name: title }).check();
    expect(await student.download("Download")).toEqual({ name, text: expect.stringContaining(mark) });
  }
});

test("a run's trace and its step's tree are copied", async ({ student, page }) => {
  await student.follow(INCREMENT, "&step=2");
  await expect(student.sees("step-count")).toHaveText("2");
  await student.press("Export");
  await student.press("Copy");
  await expect(page.getByText("Copied.")).toBeVisible();
  expect(await student.clipboard()).toMatch(/E-RefV.*E-LetV\s*$/s);

  await page.getByRole("radio", { name: "tree" }).check();
  await expect(page.getByText("Copied.")).toBeHidden();
  await student.press("Copy");
  await expect.poll(() => student.clipboard()).toMatch(/─ E-LetV/);
});
