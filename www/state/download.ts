/** The browser reads the address some time after the click. */
const GRACE_MILLISECONDS = 60_000;

/** Hands the reader a UTF-8 file. */
export function download(name: string, text: string): void {
  // With a type such as `text/plain`, some browsers add an extension of their own.
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), GRACE_MILLISECONDS);
}
