import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

export async function audit(page: Page): Promise<void> {
  // The legacy mode does without a second page for each audit, and there is no frame here to need one.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect.soft(found).toEqual([]);
}
