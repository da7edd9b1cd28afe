/** A field with a value that the page's frameworks have yet to hear of. */
export interface Untold {
  /** Tells of one element at each step. */
  retell(): Iterable<unknown>;
}

const queue = new Set<Untold>();

/**
 * Tells frameworks of the values that a group has set, one element at a time. Each gets the chance to render in
 * between, since a handler that copies the last rendered state would otherwise undo the one before it.
 */
export function retellSoon(field: Untold): void {
  if (!queue.size) void drain();
  queue.add(field);
}

async function drain(): Promise<void> {
  await undefined;
  for (const field of queue) {
    for (const _ of field.retell()) await undefined;
    queue.delete(field);
  }
}
