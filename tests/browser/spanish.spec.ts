import { expect } from "@playwright/test";
import { INCREMENT, test } from "./student";

test.describe("in a browser that asks for Spanish", () => {
  test.use({ locale: "es-AR" });

  test("the page, the engine and the rules speak it", async ({ student, page }) => {
    await page.goto(`./#src=${encodeURIComponent(INCREMENT)}`);
    await expect(page.getByRole("textbox", { name: "Programa" })).toBeVisible();
    await expect(page.locator("html")).toHaveAttribute("lang", "es");
    await student.press("Avanzar");
    await expect(page.getByRole("heading", { name: "Memoria" })).toBeVisible();
    await expect(student.button("Avanzar")).toHaveAttribute("title", /Av Pág/);
    await student.press("Reglas");
    await expect(page.getByRole("dialog")).toContainText("contexto");
    await student.press("Cerrar");
    await student.write("succ(true)");
    await expect(student.sees("diagnostics")).toContainText(/Error de tipos.*tiene tipo/);
  });
});

test("a change of language keeps the step, and outlives a reload", async ({ student, page }) => {
  await student.open();
  await student.press("Step", 2);
  await student.press("Español");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Evaluación");
  await expect(page.getByRole("heading", { name: "Una función y una pregunta" })).toBeVisible();
  await expect(student.sees("step-count")).toHaveText("2");
  await expect(student.button("English")).toBeFocused();
  await page.reload();
  await expect(student.button("Avanzar")).toBeVisible();
});
