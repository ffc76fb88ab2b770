// A student's file is in whatever encoding their editor chose, and does not say which.

/** The text of a file with its accents composed, or nothing if it is not text. Line endings are left alone. */
export function decode(bytes: Uint8Array): string | undefined {
  const text = decodeAs(wideEncoding(bytes) ?? "utf-8", bytes) ?? decodeAs("windows-1252", bytes);
  return text?.includes("\0") ? undefined : text?.normalize("NFC");
}

/** UTF-16 begins with its mark. Without one, it shows by the zero half of each ASCII character. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const isMostlyZero = (half: number) =>
    bytes.filter((byte, index) => byte === 0 && index % 2 === half).length > bytes.length / 4;
  if (isMostlyZero(1)) return "utf-16le";
  return isMostlyZero(0) ? "utf-16be" : undefined;
}

/** The decoder drops a byte-order mark. */
function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
