/** Gathers entries under their headings, in the order in which the headings first come. */
export function grouped<Entry extends { group: string }>(entries: Entry[]): [string, Entry[]][] {
  const headings = [...new Set(entries.map(({ group }) => group))];
  return headings.map((heading) => [heading, entries.filter(({ group }) => group === heading)]);
}
