import { expect } from "@playwright/test";
import { INCREMENT, test } from "./student";

const WHOLE_MODULE = /pizarron_bg.*\.wasm$/;

test("a failed download of the whole module can be tried again", async ({ student, page, context }) => {
  await context.route(WHOLE_MODULE, (route) => route.abort());
  await student.follow("pred(1)", "&view=practice");
  await expect(page.getByRole("alert")).toContainText("could not be downloaded");
  await context.unroute(WHOLE_MODULE);
  await student.press("Try again");
  await expect(student.sees("question")).toContainText("Which part");
});

test("a run keeps stepping while the whole module downloads, and is exported to its step", async ({
  student,
  page,
  context,
}) => {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await context.route(WHOLE_MODULE, (route) => released.then(() => route.continue()));
  await student.follow(INCREMENT, "&step=1");
  await student.showView("Practice");
  await expect(page.getByRole("tabpanel")).toContainText("Loading");
  await student.showView("Evaluation");
  await student.press("Step");
  await expect(student.sees("step-count")).toHaveText("2");
  release();
  await student.press("Export");
  await page.getByRole("radio", { name: "JSON" }).check();
  expect(JSON.parse((await student.download("Download")).text).trace).toHaveLength(2);
});

test("another language opens on the whole module, and the first one is still there", async ({
  student,
  page,
}) => {
  await student.open();
  await student.write("pred(41)");
  const language = page.getByRole("combobox", { name: "Language" });
  await language.selectOption("sigma");
  await expect(student.sees("term")).toContainText("ς");
  await student.press("Step");
  await expect(student.sees("step-count")).toHaveText("1");
  await language.selectOption("lambda");
  await expect(student.sees("term")).toHaveText("pred(41)");
});
