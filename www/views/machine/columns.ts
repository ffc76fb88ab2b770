import type { HeapObject, HeapPicture } from "#engine";

/**
 * Sorts objects by how many arrows away from a root they are. An arrow that points to the right
 * then ends in the very next column, and so crosses no box.
 */
export function columnsOf({ objects, roots }: HeapPicture): HeapObject[][] {
  const unplaced = new Map(objects.map((object) => [object.id, object]));
  const columns: HeapObject[][] = [];

  function take(id: number | undefined): HeapObject[] {
    const object = id === undefined ? undefined : unplaced.get(id);
    if (object) unplaced.delete(object.id);
    return object ? [object] : [];
  }

  function spread(ids: (number | undefined)[], column: number): void {
    const reached = ids.flatMap(take);
    if (reached.length === 0) return;
    columns[column] = [...(columns[column] ?? []), ...reached];
    spread(
      reached.flatMap(({ fields }) => fields.map(({ target }) => target)),
      column + 1,
    );
  }

  spread(
    roots.map(({ target }) => target),
    0,
  );
  // An object may be held by no row, as one is that was just made.
  for (const { id } of objects) spread([id], 0);
  return columns;
}
