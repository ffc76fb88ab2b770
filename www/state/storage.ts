// The browser's storage may be blocked or full. What it refuses is kept in memory for this visit.
// An embedded page goes without it, so it can neither see nor change the reader's drafts.

import { embedding } from "./embedding";

const PREFIX = "pizarron.";
const refused = new Map<string, string>();

export function recall(key: string): string | undefined {
  if (embedding) return undefined;
  try {
    return refused.get(key) ?? localStorage.getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Says whether the value will outlive the page. */
export function remember(key: string, value: string): boolean {
  if (embedding) return false;
  try {
    localStorage.setItem(PREFIX + key, value);
    refused.delete(key);
    return true;
  } catch {
    refused.set(key, value);
    return false;
  }
}
