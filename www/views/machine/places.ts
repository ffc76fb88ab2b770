import type { HeapObject, HeapPicture } from "#engine";

export type Place = { object: HeapObject; row: number; column: number };

/**
 * Lays each chain of objects along a row, and starts a new row where it forks. A chain begins at an object
 * that no other leads to, so a list stays where it is while a variable walks along it.
 */
export function placesOf({ objects, roots }: HeapPicture): Map<number, Place> {
  const byId = new Map(objects.map((object) => [object.id, object]));
  const places = new Map<number, Place>();
  let row = 0;

  function follow(id: number | undefined, column: number): boolean {
    const object = id === undefined ? undefined : byId.get(id);
    if (!object || places.has(object.id)) return false;
    places.set(object.id, { object, row, column });
    const followed = object.fields.filter(({ target }) => follow(target, column + 1));
    if (followed.length === 0) row++;
    return true;
  }

  const oldestFirst = [...objects].sort((one, other) => one.id - other.id);
  const kept = oldestFirst.filter(({ fate }) => fate !== "leaked");
  // A cycle has no head, and begins where a variable enters it. What leaked must not draw the rest out of line.
  const starts = [
    ...headsOf(kept),
    ...roots.map(({ target }) => target),
    ...headsOf(oldestFirst),
    ...oldestFirst.map(({ id }) => id),
  ];
  for (const id of starts) follow(id, 0);
  return places;
}

function headsOf(objects: HeapObject[]): number[] {
  const reached = new Set(objects.flatMap(({ fields }) => fields.map(({ target }) => target)));
  return objects.map(({ id }) => id).filter((id) => !reached.has(id));
}
