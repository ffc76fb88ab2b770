import { expect } from "@playwright/test";
import { type Student, test } from "./student";

async function open(student: Student, name: string, buffer: Buffer): Promise<void> {
  await student.press("File");
  const [chooser] = await Promise.all([student.page.waitForEvent("filechooser"), student.press("Open…")]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer });
}

test("a file opens in any common encoding, with any line ending", async ({ student, page }) => {
  const text = (ending: string) => `-- ¿qué?${ending}let año = 1 in año`;
  const files: Record<string, Buffer> = {
    "utf-8.lam": Buffer.from(text("\n")),
    "marked.lam": Buffer.from(`\uFEFF${text("\r\n")}`),
    "little.lam": Buffer.from(`\uFEFF${text("\r\n")}`, "utf16le"),
    "big.lam": Buffer.from(`\uFEFF${text("\r")}`, "utf16le").swap16(),
    "unmarked.LAM": Buffer.from(text("\n"), "utf16le"),
    "windows.txt": Buffer.from(text("\r\n"), "latin1"),
    "decomposed.lam": Buffer.from(text("\n").normalize("NFD")),
  };
  await student.open();
  for (const [name, bytes] of Object.entries(files)) {
    await open(student, name, bytes);
    await expect(page.getByRole("heading", { name })).toBeVisible();
    expect(await student.editor.locator(".cm-line").allTextContents()).toEqual(text("\n").split("\n"));
  }
});

test("a file that is not a program gets a message, and the text stays", async ({ student, page }) => {
  await student.follow("succ(41)");
  await open(student, "photo.png", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"));
  await expect(page.getByRole("alert")).toContainText("could not be read as text");
  await student.press("Dismiss");
  await open(student, "long.lam", Buffer.alloc(2 ** 20 + 1, " "));
  await expect(page.getByRole("alert")).toContainText("too large");
  await expect(student.editor).toHaveText("succ(41)");
});

test("markup in a file’s name, its strings and its output stays text", async ({ student, page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  await student.open();
  const program = `class Main inherits IO { main() : Object { out_string("${markup}") }; };`;
  await open(student, `${markup}.cl`, Buffer.from(program));
  await expect(page.getByRole("heading", { name: `${markup}.cl` })).toBeVisible();
  await student.press("Run");
  await expect(student.sees("output")).toHaveText(markup);
  await expect(page.getByRole("region", { name: "History" })).toContainText(markup);
  await expect(page.locator("img[src=x]")).toHaveCount(0);
});

test("a dropped file opens beside the draft, and is saved under its name", async ({ student, page }) => {
  await student.open();
  await student.write("succ(41)");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["λx:Nat. x"], "homework.lam"));
    return transfer;
  });
  await student.editor.dispatchEvent("drop", { dataTransfer });
  await expect(student.sees("type")).toHaveText("Nat → Nat");
  await student.press("File");
  expect(await student.download("Save")).toEqual({ name: "homework.lam", text: "λx:Nat. x\n" });
  await student.press("Return to my draft");
  await expect(student.editor).toHaveText("succ(41)");
});
