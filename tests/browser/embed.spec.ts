import { expect } from "@playwright/test";
import { INCREMENT, test } from "./student";

test("Share's markup shows one stepper in a frame, and leaves the draft alone", async ({ student, page }) => {
  await student.open();
  await student.write("succ(41)");
  await student.follow(INCREMENT, "&step=2");
  await expect(student.sees("step-count")).toHaveText("2");
  await student.press("Share");
  await student.press("Copy the markup");
  await expect(page.getByText("Copied.", { exact: true })).toBeVisible();
  const markup = await student.clipboard();
  const stored = () => page.evaluate(() => ({ ...localStorage }));
  const before = await stored();

  // Notes on the same origin share the draft's storage, which is the harder case.
  await page.route("**/notes.html", (route) =>
    route.fulfill({ contentType: "text/html; charset=utf-8", body: markup }),
  );
  await page.goto("./notes.html");
  const frame = page.getByTitle("Pizarrón: Evaluation").contentFrame();
  await frame.getByRole("button", { name: "Step" }).click();
  await expect(frame.getByTestId("term")).toHaveText("ℓ1 := 1; !ℓ1");
  await expect(frame.getByRole("textbox")).toHaveCount(0);
  expect(await stored()).toEqual(before);

  const [whole] = await Promise.all([page.waitForEvent("popup"), frame.getByRole("link").click()]);
  await expect(whole.getByRole("textbox", { name: "Program" })).toHaveText(INCREMENT);
});

test("an embedded tree speaks the language of its notes, and a damaged one says so", async ({
  student,
  page,
}) => {
  await page.goto("./#src=isZero(0)&view=typing&embed=true&locale=es");
  await expect(student.sees("derivation")).toContainText("T-IsZero");
  await expect(page.getByRole("link")).toHaveText("Abrir en Pizarrón");
  await page.goto("about:blank");
  await page.goto("./#z=!&embed=true");
  await expect(page.getByRole("alert")).toContainText("damaged");
});
