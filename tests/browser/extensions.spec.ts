import { expect } from "@playwright/test";
import { boxes, OPEN_BOX, test } from "./student";

test("an extension is written, refuted, repaired and stepped", async ({ student, page }) => {
  await student.open();
  await student.write(`${boxes("")}open(Box(41))`);
  await student.showView("Extension");
  await expect(page.getByRole("region", { name: "Declarations" })).toContainText("T-Open");
  await student.press("Test the rules");
  await expect(student.sees("findings")).toContainText("Counterexample");
  await student.press("Evaluate this term");
  await expect(student.sees("status")).toContainText("stuck");
  await student.press("Return to my program");
  await expect(student.editor).toContainText("open(Box(41))");

  await student.write(`${boxes(OPEN_BOX)}open(Box(41))`);
  await expect(page.getByRole("region", { name: "Declarations" })).toContainText("E-OpenBox");
  await student.press("Test the rules");
  await expect(student.sees("findings")).toContainText(/no counterexample/i);
  await student.showView("Evaluation");
  await student.press("Step");
  await expect(student.sees("term")).toHaveText("41");
  await page.getByRole("region", { name: "History" }).getByRole("button", { name: "E-OpenBox" }).click();
  await expect(page.getByRole("dialog").locator("[aria-current]")).toContainText("E-OpenBox");
});

test("an extension alone opens on its rules, which stay while one is faulty", async ({ student, page }) => {
  await student.follow(boxes(OPEN_BOX));
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Extension");
  await student.write(boxes("rule E-Wrong\n open(Box(V)) → N\n"));
  await expect(student.sees("diagnostics")).toContainText("error");
  await expect(page.getByRole("region", { name: "Declarations" })).toContainText("T-Open");
  await student.press("Test the rules");
  await expect(student.sees("findings")).toContainText("A declaration has an error");
});

test("typing an extension adds its rules to the sheet, and deleting it takes them away", async ({
  student,
  page,
}) => {
  const expectOnSheet = async (count: number) => {
    await student.press("Rules");
    await expect(page.getByRole("dialog")).toContainText("T-App");
    await expect(page.getByRole("dialog").getByText("E-OpenBox", { exact: true })).toHaveCount(count);
    await page.keyboard.press("Escape");
  };
  await student.follow("true");
  await student.write(`${boxes(OPEN_BOX)}open(Box(41))`);
  await expect(student.sees("type")).toHaveText("Nat");
  await expectOnSheet(1);
  await student.write("unit");
  await expect(student.sees("type")).toHaveText("Unit");
  await expectOnSheet(0);
});
