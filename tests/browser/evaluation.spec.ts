import { expect } from "@playwright/test";
import { INCREMENT, Student, test } from "./student";

test("a student types a term, sees its tree, steps it and shares the step", async ({ student, page }) => {
  await student.open();
  await student.write(INCREMENT);
  await expect(student.sees("term")).toHaveText(INCREMENT);
  await expect(student.sees("type")).toHaveText("Nat");
  await expect(student.sees("derivation")).toContainText("T-Assign");

  const steps: [term: string, store: string][] = [
    ["let r = ℓ1 in r := succ(!r); !r", "ℓ1 ↦ 0"],
    ["ℓ1 := succ(!ℓ1); !ℓ1", "ℓ1 ↦ 0"],
    ["ℓ1 := 1; !ℓ1", "ℓ1 ↦ 0"],
    ["unit; !ℓ1", "ℓ1 ↦ 1"],
    ["!ℓ1", "ℓ1 ↦ 1"],
    ["1", "ℓ1 ↦ 1"],
  ];
  for (const [term, store] of steps) {
    await student.press("Step");
    await expect(student.sees("term")).toHaveText(term);
    await expect(student.sees("store")).toContainText(store);
  }
  await expect(student.sees("status")).toContainText("value");

  await student.press("Back", 2);
  await expect(student.sees("derivation")).toContainText("E-Assign");
  await student.press("Share");
  await expect(page.getByText("Link copied")).toBeVisible();
  const link = await student.clipboard();
  expect(link).toBe(page.url());
  expect(link).toContain("/courses/languages/#v=1&lang=lambda&z=");

  await page.evaluate(() => localStorage.clear());
  const friend = new Student(await page.context().newPage());
  await friend.page.goto(link);
  await expect(friend.editor).toHaveText(INCREMENT);
  await expect(friend.sees("step-count")).toHaveText("4");
  await expect(friend.sees("term")).toHaveText("unit; !ℓ1");
});

test("no click on Step is lost, even before the text has been checked", async ({ student }) => {
  await student.open();
  await student.write("fix (λx:Nat. succ(x))");
  await student.button("Step").evaluate((step: HTMLElement) => {
    for (let count = 0; count < 50; count++) step.click();
  });
  await expect(student.sees("step-count")).toHaveText("50");
});

test("the keys and the slider move through a run", async ({ student, page }) => {
  await student.follow(INCREMENT);
  await expect(student.sees("term").locator(".redex")).toHaveText("ref 0");
  for (const [key, step] of Object.entries({ ArrowRight: "1", End: "6", PageUp: "5", Home: "0" })) {
    await page.keyboard.press(key);
    await expect(student.sees("step-count")).toHaveText(step);
  }
  await page.getByRole("slider").fill("4");
  await expect(student.sees("term").locator(".result")).toHaveText("unit");
  await expect(student.sees("store")).toHaveText("ℓ1 ↦ 1 was 0");
  await student.editor.press("Control+Enter");
  await expect(student.sees("step-count")).toHaveText("5");
  await expect(student.editor).toHaveText(INCREMENT);
});

test("an endless run is stopped, and goes on from there", async ({ student }) => {
  await student.open();
  await student.chooseExample("An endless run");
  await student.press("Run");
  await expect(student.sees("step-count")).toHaveText(/^\d{5,}$/);
  await student.press("Stop");
  await expect(student.sees("status")).toHaveText("stopped");

  const steps = Number(await student.sees("step-count").textContent());
  await student.press("Back");
  await expect(student.sees("step-count")).toHaveText(String(steps - 1));
  await student.press("Reset");
  await expect(student.sees("step-count")).toHaveText("0");
});

test("a run plays a step at a time, until it is paused, commanded or over", async ({ student, page }) => {
  await page.clock.install({ time: 0 });
  await student.follow(INCREMENT);
  await expect(student.sees("term")).toHaveText(INCREMENT);
  await page.clock.pauseAt("2000-01-01");
  for (const [index, command] of ["Pause", "Stop", "Step"].entries()) {
    await student.press("Play");
    await expect(student.sees("step-count")).toHaveText(String(index + 1));
    await student.press(command);
    await page.clock.runFor(5000);
    await expect(student.sees("status")).toHaveText("ready");
  }
  await expect(student.sees("step-count")).toHaveText("4");

  await page.clock.resume();
  await page.getByRole("combobox", { name: "Speed" }).selectOption("16");
  await page.keyboard.press("F8");
  await expect(student.sees("step-count")).toHaveText("6");
  await expect(student.button("Play")).toBeDisabled();
});

test("a term that steps to itself is reported as a loop", async ({ student }) => {
  await student.follow("fix (λx:Nat. x)");
  await student.press("Run");
  await expect(student.sees("status")).toContainText(/loop|itself/);
});

test("a worker that dies is restarted, with the text and the step kept", async ({ student, page }) => {
  await student.follow(INCREMENT, "&step=2");
  await expect(student.sees("step-count")).toHaveText("2");
  await page.workers()[0]?.evaluate(() => reportError(new Error("out of order")));
  await expect(page.getByRole("alert")).toContainText("restarted");
  await student.press("Step");
  await expect(student.sees("term")).toHaveText("ℓ1 := 1; !ℓ1");
  await expect(student.editor).toHaveText(INCREMENT);
});

test("an elided term opens on a click", async ({ student }) => {
  const sum = Array.from({ length: 150 }, (_, index) => index).join(" + ");
  await student.follow(sum);
  await student.sees("term").getByRole("button").first().click();
  await expect(student.sees("term")).toHaveText(sum);
});
