// The draft format, which readers' browsers hold: docs/formats.md describes it, and it may only grow.

import type { Settings } from "./program";
import { recall, remember } from "./storage";

const VERSION = 1;

export type Draft = { source: string; settings: Settings; view?: string; mode?: string; savedAt: number };

/** One language's drafts. `earlier` holds those that were displaced, newest first. */
export type Drafts = { current?: Draft; earlier: Draft[] };

export function loadDrafts(lang: string): Drafts {
  const stored = recall(`drafts.${lang}`);
  if (stored === undefined) return { earlier: [] };
  const drafts = parse(stored);
  // What cannot be read may be a newer version's work, so it is set aside before it is overwritten.
  if (!drafts) remember(`drafts.${lang}.unreadable`, stored);
  return drafts ?? { earlier: [] };
}

/**
 * Makes `draft` the current one. It overwrites only the text that it grew from, `revises`.
 * Any other text is displaced: it was there before a link or an example, or another tab wrote it.
 */
export function saveDraft(
  lang: string,
  draft: Draft,
  revises: string | undefined,
): { displaced?: Draft; lasting: boolean } {
  const { current, earlier } = loadDrafts(lang);
  const displaced =
    current?.source.trim() && ![revises, draft.source].includes(current.source) ? current : undefined;
  const kept = displaced
    ? [displaced, ...earlier.filter(({ source }) => source !== displaced.source)]
    : earlier;
  return { displaced, lasting: store(lang, { current: draft, earlier: kept }) };
}

export function forgetDraft(lang: string, draft: Draft): void {
  const { current, earlier } = loadDrafts(lang);
  store(lang, { current, earlier: earlier.filter(({ source }) => source !== draft.source) });
}

function store(lang: string, drafts: Drafts): boolean {
  return remember(`drafts.${lang}`, JSON.stringify({ version: VERSION, ...drafts }));
}

function parse(stored: string): Drafts | undefined {
  try {
    const { version, current, earlier } = JSON.parse(stored);
    const sound =
      version === VERSION && (current === undefined || isDraft(current)) && earlier.every(isDraft);
    return sound ? { current, earlier } : undefined;
  } catch {
    return undefined;
  }
}

function isDraft({ source, settings, savedAt }: Partial<Draft>): boolean {
  return typeof source === "string" && settings instanceof Object && Number.isFinite(savedAt);
}
