// A run with calls, a console and a heap.

import { expect } from "@playwright/test";
import { audit } from "./audit";
import { type Student, test } from "./student";

const GREETER = `class Main inherits IO {
  friend : Main;
  greet(name : String) : Object {
    out_string("Hi -- ".concat(name))
  };
  main() : Object {
    let name : String <- out_string("Name? ").in_string() in {
      friend <- new Main;
      greet(name);
    }
  };
};`;

function recursion(bottom: string): string {
  return `class Main inherits IO {
  nobody : Main;
  down(n : Int) : Int { if n = 0 then ${bottom} else 1 + down(n - 1) fi };
  main() : Object { { out_string("Depth "); out_int(down(100000)); } };
};`;
}

async function answer(student: Student, line: string): Promise<void> {
  await expect(student.page.getByRole("textbox", { name: "Input" })).toBeFocused();
  await student.page.keyboard.type(`${line}\n`);
}

test("a run waits for input; Back rewinds and replays it, and Reset forgets it", async ({
  student,
  page,
}) => {
  await student.follow(GREETER, "", "cool");
  await student.press("Run");
  await expect(student.sees("status")).toHaveText("waiting for input");
  await audit(page);
  await answer(student, "<b>Ada");
  await expect(student.sees("output")).toHaveText("Name? <b>Ada Hi -- <b>Ada");
  await expect(page.locator(".source-comment")).toHaveCount(0);

  await page.getByRole("slider").fill("1");
  await student.press("Back");
  await expect(student.sees("output")).toBeEmpty();
  await student.press("Run");
  await expect(student.sees("output")).toContainText("Hi -- <b>Ada");

  await student.press("Reset");
  await student.press("Run");
  await student.press("End of input");
  await expect(student.sees("output")).toHaveText("Name? Hi --");
});

test("a dispatch is stepped into, back from, over and out of", async ({ student, page }) => {
  const calls = student.sees("calls");
  await student.follow(GREETER, "", "cool");
  await student.runToLine(9);
  await answer(student, "Ada");
  await expect(page.locator(".mark-pointed")).toHaveText("name");
  await expect(student.sees("store").getByRole("heading")).toHaveCount(2);
  await expect(page.locator(".arrows g")).toHaveCount(4);

  await student.press("Step", 2);
  await expect(calls).toContainText('Main.greet("Ada")');
  await student.press("Back");
  await expect(calls).not.toContainText("greet");
  await page.keyboard.press("F10");
  await expect(student.sees("output")).toContainText("Hi -- Ada");
  await expect(calls).not.toContainText("greet");

  await student.press("Back");
  await expect(calls).toContainText("greet");
  await student.press("Out");
  await expect(calls).not.toContainText("greet");

  await student.follow("succ(0)");
  await expect(student.sees("type")).toHaveText("Nat");
  await expect(student.button("Over")).toBeHidden();
});

test("a part of the source is picked, and its derivation is shown and exported", async ({
  student,
  page,
}) => {
  await student.follow(GREETER, "&view=typing", "cool");
  await expect(student.sees("derivation")).toContainText("greet");
  await student.editor.getByText("new", { exact: true }).click();
  await expect(student.sees("derivation").locator(".conclusion").first()).toContainText("new Main : Main");
  await audit(page);
  await student.press("Export");
  await expect(page.getByRole("region", { name: "Preview" })).toContainText("new Main : Main");
  await expect(page.getByRole("region", { name: "Preview" })).not.toContainText("greet");
  await page.keyboard.press("Escape");
  await student.press("Show the whole program’s");
  await expect(student.sees("derivation")).toContainText("greet");
});

test("100,000 calls return, or fail with their lines and the output so far", async ({ student, page }) => {
  await student.follow(recursion("0"), "", "cool");
  await student.press("Run");
  await expect(student.sees("output")).toHaveText("Depth 100000");

  await page.emulateMedia({ colorScheme: "dark" });
  await student.follow(recursion("nobody.down(0)"), "", "cool");
  await expect(student.sees("step-count")).toHaveText("0");
  await student.press("Run");
  await expect(student.sees("status")).toContainText("void");
  await expect(student.sees("stack")).toContainText(/^Main.down line 3.*more calls.*Main.main line 4$/);
  await expect(student.sees("output")).toHaveText("Depth");
  await audit(page);
  await page.setViewportSize({ width: 360, height: 740 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("several files open as one program", async ({ student, page }) => {
  const file = (name: string, text: string) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  await student.open();
  await student.press("File");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), student.press("Open…")]);
  await chooser.setFiles([
    file("main.cl", "class Main { main() : Part { new Part }; };"),
    file("part.cl", "class Part {};"),
  ]);
  await expect(student.sees("type")).toHaveText("Part");
  await expect(student.editor).toContainText("-- part.cl");
});
