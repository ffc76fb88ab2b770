import type { Locale } from "#engine";
import { locale } from "../state/preferences";
import { en, type Strings } from "./en";
import { es } from "./es";

export const TRANSLATIONS: Record<Locale, Strings> = { en, es };

/** The words of the reader's language. Reading one reads a signal, so what is drawn follows a change. */
export const strings: Strings = new Proxy(en, {
  get: (_, section: keyof Strings) => TRANSLATIONS[locale.chosen.value][section],
});
