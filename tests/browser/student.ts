import { readFile } from "node:fs/promises";
import { test as base, expect, type Locator, type Page } from "@playwright/test";

export const INCREMENT = "let r = ref 0 in r := succ(!r); !r";

export const OPEN_BOX = "rule E-OpenBox\n open(Box(V)) → V\n";

/** An extension that is sound if `rules` is `OPEN_BOX`. */
export function boxes(rules: string): string {
  return `extension Boxes
type Boxed(σ)
terms Box(M) | open(M)
values Box(V)
rule T-Box\n Γ ⊢ M : σ\n ---\n Γ ⊢ Box(M) : Boxed(σ)
rule T-Open\n Γ ⊢ M : Boxed(σ)\n ---\n Γ ⊢ open(M) : σ
rule E-Box\n M → M'\n ---\n Box(M) → Box(M')
rule E-Open\n M → M'\n ---\n open(M) → open(M')
${rules}end
`;
}

type Handle =
  | "question"
  | "feedback"
  | "fault"
  | "score"
  | "findings"
  | "figure"
  | "syntax"
  | "conclusion"
  | "unifier"
  | "announcement"
  | "type"
  | "term"
  | "step-count"
  | "status"
  | "store"
  | "output"
  | "stack"
  | "calls"
  | "grids"
  | "counters"
  | "derivation"
  | "diagnostics";

/** What a student can do on the page, by its public handles. */
export class Student {
  readonly editor: Locator;

  constructor(readonly page: Page) {
    this.editor = page.getByRole("textbox", { name: "Program" });
  }

  async open(fragment = ""): Promise<void> {
    await this.page.goto(`./${fragment}`);
    await expect(this.editor).toBeVisible();
  }

  /** Opens a program by a hand-written link. `more` holds the link's other fields. */
  async follow(source: string, more = "", lang = "lambda"): Promise<void> {
    await this.open(`#lang=${lang}&src=${encodeURIComponent(source)}${more}`);
  }

  async chooseLanguage(id: string): Promise<void> {
    await this.page.getByRole("combobox", { name: "Language" }).selectOption(id);
  }

  async write(source: string): Promise<void> {
    await this.editor.press("ControlOrMeta+a");
    await this.editor.press("Delete");
    await this.page.keyboard.insertText(source);
  }

  async press(name: string, times = 1): Promise<void> {
    for (let count = 0; count < times; count++) await this.button(name).click();
  }

  async chooseExample(title: string): Promise<void> {
    await this.press("Examples");
    await this.page.locator(".menu-sheet").getByRole("button", { name: title, exact: true }).click();
  }

  /** Sets an option that has choices. */
  async choose(option: string, choice: string): Promise<void> {
    await this.press("Options");
    await this.page.getByLabel(option, { exact: true }).selectOption(choice);
    await this.page.keyboard.press("Escape");
  }

  /** The name and the text of the file that a button gives. */
  async download(button: string): Promise<{ name: string; text: string }> {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.press(button)]);
    return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
  }

  /** Clicks a line's number, once the run on display can go to a line. */
  async runToLine(line: number): Promise<void> {
    await expect(this.button("Over")).toBeVisible();
    await this.page.locator(".cm-lineNumbers").getByText(String(line), { exact: true }).last().click();
  }

  async showView(name: string): Promise<void> {
    await this.page.getByRole("tab", { name }).click();
  }

  clipboard(): Promise<string> {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  sees(handle: Handle): Locator {
    return this.page.getByTestId(handle);
  }
}

/** Every test also checks that the page throws nothing, keeps its own policy, and asks nothing of another origin. */
export const test = base.extend<{ student: Student }>({
  student: async ({ page, baseURL }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) faults.push(message.text());
    });
    page.on("request", (request) => {
      if (!request.url().startsWith(baseURL ?? "")) faults.push(`asked for ${request.url()}`);
    });
    await use(new Student(page));
    expect(faults).toEqual([]);
  },
});
