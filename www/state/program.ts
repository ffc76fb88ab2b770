import type { LanguageInfo, Setting } from "#engine";

export const MOST_SOURCE_BYTES = 1024 * 1024;

/** A switch that is on has the value `"true"`. A setting at its default is left out. */
export type Settings = Record<string, string>;

/** All that the engine needs to know. Never changed in place: programs are compared by identity. */
export type Program = Readonly<{ lang: string; source: string; settings: Settings }>;

/** A program, and where on the board it opens. */
export type Place = { program: Program; view?: string; mode?: string; step?: number };

/** Splits settings that came from outside into those that the language has, and the rest. */
export function sortSettings(
  language: LanguageInfo,
  settings: Settings,
): { known: Settings; unknown: string[] } {
  const known: Settings = {};
  const unknown: string[] = [];
  for (const [id, value] of Object.entries(settings)) {
    const choices = language.settings.find((setting) => setting.id === id)?.choices;
    const allowed = choices?.length === 0 ? ["false", "true"] : (choices ?? []).map((choice) => choice.id);
    if (!allowed.includes(value)) unknown.push(`${id}=${value}`);
    else if (value !== allowed[0]) known[id] = value;
  }
  return { known, unknown };
}

/** Words each of `settings` that is not at its default: a switch by its title, and a choice after it. */
export function describeChosen(settings: Setting[], chosen: Settings): { id: string; title: string }[] {
  return settings
    .filter(({ id }) => id in chosen)
    .map(({ id, title, choices }) => {
      const choice = choices.find((choice) => choice.id === chosen[id]);
      return { id, title: choice ? `${title}: ${choice.title}` : title };
    });
}
