// A link with `embed=true` shows one view and no editor, for a frame in a course's notes.

const FIELDS = /&(embed|locale)=[^&]*/g;

const fields = new URLSearchParams(location.hash.slice(1));

/** Settled when the page loads. An embedded page speaks the language of the notes around it. */
export const embedding = fields.get("embed") === "true" ? { locale: fields.get("locale") } : undefined;

/** The markup that embeds a link. A run with calls draws its memory too, and needs a taller frame. */
export function snippetFor(link: string, locale: string, title: string, hasCalls: boolean): string {
  const frame = document.createElement("iframe");
  const attributes = {
    src: `${link}&embed=true&locale=${locale}`,
    title,
    width: "100%",
    height: hasCalls ? "800" : "520",
    loading: "lazy",
  };
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  return frame.outerHTML;
}

/** The link that this page embeds, which opens on the whole board. */
export function embeddedLink(): string {
  return `#${`&${location.hash.slice(1)}`.replace(FIELDS, "").slice(1)}`;
}
