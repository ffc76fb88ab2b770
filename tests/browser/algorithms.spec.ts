// A run with arrays, counters, frames, and a heap that the program frees.

import { expect, type Locator } from "@playwright/test";
import { audit } from "./audit";
import { type Student, test } from "./student";

const SORT = `proc sort(in/out a : array[1..n] of int)
  for i := 2 to n do
    for j := i downto 2 do
      if a[j] < a[j - 1] then
        swap(a, j, j - 1)
      fi
    od
  od
end proc
`;

const SORTING = `${SORT}run
  var a : array[1..4] of int
  a := [30, 10, 40, 20]
  sort(a)
  show a
end run`;

const LIST = `type node = tuple
  item : int
  next : pointer to node
end tuple
run
  var head, fresh : pointer to node
  head := null
  for k := 1 to 3 do
    alloc(fresh)
    fresh->item := k
    fresh->next := head
    head := fresh
  od
  head->next := head->next->next
  free(fresh)
end run`;

function follow(student: Student, source: string, more = ""): Promise<void> {
  return student.follow(source, more, "ddlang");
}

/** The values of the cells that have a mark, or of all of them. */
function cells(student: Student, mark = "cell"): Locator {
  return student.sees("grids").locator(`.${mark} .value`);
}

test("a sort is stepped, undone, shared and played, and its array stays in place", async ({
  student,
  page,
}) => {
  const place = () => student.sees("grids").getByRole("table").boundingBox();
  await follow(student, SORTING, "&step=1");
  await expect(student.sees("grids").getByRole("cell", { name: "undefined" })).toHaveCount(4);
  const first = await place();

  await student.runToLine(4);
  await expect(cells(student, "compared")).toHaveText(["30", "10"]);
  await expect(student.sees("grids").getByRole("columnheader", { name: "=" })).toHaveText("2 = i = j");
  await expect(student.sees("calls").getByRole("heading")).toHaveText(["sort", "run"]);
  await student.press("Step");
  await expect(cells(student, "written")).toHaveText(["10", "30"]);
  await expect(student.sees("counters")).toContainText(/Comparisons 1.*Swaps 1/);
  expect(await place()).toEqual(first);
  await audit(page);

  await student.press("Share");
  await expect(page).toHaveURL(/lang=ddlang&z=/);
  const link = page.url();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(cells(student, "written")).toHaveText(["10", "30"]);
  await student.press("Back");
  await expect(cells(student)).toHaveText(["30", "10", "40", "20"]);
  await expect(student.sees("counters")).toContainText("Swaps 0");

  await student.press("Out");
  await expect(student.sees("calls").getByRole("heading")).toHaveText(["run"]);
  await page.getByRole("combobox", { name: "Speed" }).selectOption("16");
  await student.press("Play");
  await expect(page.locator(".outcome.ok")).toBeVisible();
  await expect(student.sees("output")).toHaveText("[10, 20, 30, 40]");
  expect(await place()).toEqual(first);
});

test.describe("on a projector, in Spanish", () => {
  test.use({ viewport: { width: 1280, height: 720 }, locale: "es" });

  test("an array fills the board and is in sight with its markers", async ({ student, page }) => {
    await page.addInitScript(() => localStorage.setItem("pizarron.size", "presentation"));
    const source = SORTING.replace("1..4", "1..8").replace("20]", "20, 80, 60, 50, 70]");
    await page.goto(`./#lang=ddlang&src=${encodeURIComponent(source)}&step=6`);
    await expect(cells(student, "compared")).toHaveCount(2);
    await expect(student.sees("grids")).toBeInViewport({ ratio: 1 });
    const board = await student.sees("grids").boundingBox();
    const array = await student.sees("grids").getByRole("table").boundingBox();
    expect(array?.width).toBeCloseTo(board?.width ?? 0, -1);
  });
});

test("the board scrolls down to a cell that is written, and up again to a fault", async ({ student }) => {
  await follow(
    student,
    "run var m : array[1..14, 1..3] of int m[14, 1] := 7 show m[1, 1] end run",
    "&step=1",
  );
  await expect(cells(student).last()).not.toBeInViewport();
  const before = await student.button("Step").boundingBox();
  await student.press("Step");
  await expect(cells(student, "written")).toBeInViewport();
  expect(await student.button("Step").boundingBox()).toEqual(before);
  await student.press("Step");
  await expect(student.sees("status")).toContainText("has no value");
  await expect(student.sees("status")).toBeInViewport();
});

test("a wide matrix follows the run on a phone, and its rows keep their indices", async ({
  student,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const source = "run var m : array[1..2, 1..30] of int m[2, 30] := -7 m[2, 18] := -8 end run";
  await follow(student, source, "&step=2");
  const index = student.sees("grids").getByRole("rowheader", { name: "2" });
  await expect(cells(student, "written")).toHaveText("-7");
  await student.press("Step");
  await expect(cells(student, "written")).toHaveText("-8");
  await student.sees("grids").scrollIntoViewIfNeeded();
  await expect(index).toBeInViewport();
  const [label, cell] = [await index.boundingBox(), await cells(student, "written").boundingBox()];
  expect(cell?.x).toBeGreaterThanOrEqual((label?.x ?? 0) + (label?.width ?? Infinity));
  expect(await cells(student, "written").evaluate((value) => value.scrollWidth - value.clientWidth)).toBe(0);
});

test("the slider keeps its length as the count gains digits", async ({ student, page }) => {
  await follow(student, "run for i := 1 to 60 do skip od end run", "&step=9");
  await expect(page.locator(".counter")).toHaveText(/^step 9 of \d{3}$/);
  const slider = page.getByRole("slider", { name: "Position" });
  const before = await slider.boundingBox();
  await slider.fill("100");
  await expect(student.sees("step-count")).toHaveText("100");
  expect((await slider.boundingBox())?.width).toBeCloseTo(before?.width ?? 0, 0);
});

test("a fault in a recursion counts the repeated calls, and its step does not fade", async ({
  student,
  page,
}) => {
  await follow(
    student,
    `fun down(n : nat) ret r : nat
  r := 1 / n + down(n - 1)
end fun
run show down(6) end run`,
  );
  await student.press("Run");
  await expect(student.sees("stack").getByRole("listitem")).toHaveText([
    "down line 2",
    "down line 2",
    /^down line 2.*4 more calls$/,
    "run line 4",
  ]);
  const faded = await page.getByRole("region", { name: "History" }).evaluate((history) => {
    const fade = Number.parseFloat(history.style.getPropertyValue("--fade"));
    const current = history.querySelector("[aria-current]")?.getBoundingClientRect().top ?? 0;
    return history.getBoundingClientRect().top + fade - current;
  });
  expect(faded).toBeLessThan(1);
});

test("exchanged values travel, unless the reader asks for less motion", async ({ student, page }) => {
  await follow(student, SORTING);
  await student.runToLine(4);
  await expect(cells(student, "compared")).toHaveCount(2);
  const travellers = await page.evaluateHandle(() => {
    const texts: (string | null)[] = [];
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...values) {
      if (this.matches(".value")) texts.push(this.textContent);
      return animate.apply(this, values);
    };
    return texts;
  });
  for (const reducedMotion of ["no-preference", "reduce"] as const) {
    await page.emulateMedia({ reducedMotion });
    await student.press("Step");
    await expect(cells(student, "written")).toHaveCount(2);
    await student.press("Back");
    await expect(cells(student, "compared")).toHaveCount(2);
    expect(await travellers.jsonValue()).toEqual(["10", "30"]);
  }
});

test("a list is built, a block leaks and cites its allocation, and another is freed", async ({
  student,
  page,
}) => {
  const blocks = student.sees("store").getByRole("heading");
  await page.emulateMedia({ colorScheme: "dark" });
  await follow(student, LIST);
  await student.runToLine(14);
  await expect(blocks).toHaveText(["ℓ3", "ℓ1", "ℓ2 leaked"]);
  await expect(student.sees("diagnostics")).toContainText(/Warning.*lost without being freed/);
  await expect(page.locator(".mark-warning")).toHaveText("alloc(fresh)");
  await student.press("line 9, column 5");
  expect(await page.evaluate(() => String(getSelection()))).toBe("alloc(fresh)");

  await student.press("Back");
  await expect(blocks).toHaveText(["ℓ3", "ℓ2", "ℓ1"]);
  await expect(page.locator(".arrows g")).toHaveCount(4);
  await expect(student.sees("diagnostics")).toBeEmpty();

  await student.press("Run");
  await expect(blocks.first()).toHaveText("ℓ3 freed");
  await audit(page);
  await page.setViewportSize({ width: 360, height: 740 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await page
    .getByRole("region", { name: "History" })
    .evaluate((history) => history.scrollIntoView({ block: "center" }));
  await expect(student.sees("term")).toBeInViewport();
});

test("a file with nothing to run is offered a block, which Undo takes away", async ({ student, page }) => {
  await follow(student, SORT);
  await student.press("Call sort");
  await expect(student.editor).toContainText("end run");
  await expect(student.button("Over")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+z");
  await expect(student.editor).not.toContainText("end run");

  await student.press("Call sort");
  await student.press("Run");
  await expect(student.sees("output")).toHaveText(/^\[[\d, ]+\]\s*$/);
  await student.showView("Typing");
  await student.editor.getByText("downto").click();
  await expect(student.sees("derivation").locator(".conclusion").first()).toContainText(
    "for j := i downto 2",
  );
});

test("a warning leaves a program runnable, and a fault has its line", async ({ student, page }) => {
  await follow(
    student,
    `fun spoil(p : pointer of int) ret r : int
  #p := 1
  r := 0
end fun
run
  var words : array[1..2] of string
  words[1] := "<img src=x>"
  show words[3]
end run`,
  );
  await expect(page.locator(".verdict")).toContainText(/No static errors.*Warning line 2/);
  await student.press("Run");
  await expect(student.sees("status")).toContainText("index 3 is outside");
  await expect(student.sees("stack")).toHaveText("run line 8");
  await expect(page.locator(".mark-error")).toContainText("3");
  await expect(cells(student)).toHaveText(['"<img src=x>"', ""]);
});

test("500 levels of statements and of expressions are derived and run", async ({ student }) => {
  const nest = (before: string, inside: string, after: string) =>
    before.repeat(500) + inside + after.repeat(500);
  const bodies = {
    "7": nest("if true then\n", "show 7\n", "fi\n"),
    "500": `show ${nest("(1 + ", "0", ")")}\n`,
  };
  for (const [output, body] of Object.entries(bodies)) {
    await follow(student, `run\n${body}end run`);
    await expect(student.sees("step-count")).toHaveText("0");
    await expect(student.sees("derivation")).toContainText("D-Program");
    await student.press("Step");
    await expect(student.sees("derivation")).toContainText("E-");
    await student.press("Run");
    await expect(student.sees("output")).toHaveText(output);
  }
});
