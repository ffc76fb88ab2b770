import { en } from "./en";

/** The table that the page reads. A translation has the type of `en`, so a missing entry does not compile. */
export const strings = en;
