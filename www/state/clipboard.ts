/** Says whether the text was copied. Plain HTTP has no clipboard, and a frame or the reader may deny it. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
