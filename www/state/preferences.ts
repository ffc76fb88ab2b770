// How the reader likes the page. Unlike a language's settings, these do not travel in links.

import { type ReadonlySignal, signal } from "@preact/signals";
import type { Locale } from "#engine";
import { embedding } from "./embedding";
import { recall, remember } from "./storage";

export type Preference<Choice> = {
  choices: readonly Choice[];
  chosen: ReadonlySignal<Choice>;
  choose: (choice: Choice) => void;
};

/** Starts as what was stored, or else as the first of `wishes` that is a choice, or else as the first choice. */
function preference<const Choice extends string>(
  key: string,
  choices: [Choice, ...Choice[]],
  wishes: unknown[] = [],
): Preference<Choice> {
  const [wished] = [recall(key), ...wishes].flatMap((wish) => choices.filter((choice) => choice === wish));
  const chosen = signal<Choice>(wished ?? choices[0]);
  const choose = (choice: Choice) => {
    chosen.value = choice;
    remember(key, choice);
  };
  return { choices, chosen, choose };
}

export const theme = preference("theme", ["system", "light", "dark"]);
export const size = preference("size", ["normal", "presentation"]);
export const locale = preference<Locale>(
  "locale",
  ["en", "es"],
  [embedding?.locale, ...navigator.languages.map((tag) => tag.split("-")[0])],
);
