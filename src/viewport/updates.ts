/** A viewport, as the steps that bring it up to date. */
export interface Updatable {
  /** Reads the layout, and writes nothing. */
  measure(): void;
  /** Takes the room that the bars need, and with `mayShrink` gives back what they do not. Returns whether it did. */
  fitRoom(mayShrink: boolean): boolean;
  /** Writes only what cannot move the content. */
  draw(): void;
}

const waiting = new Set<Updatable>();

/** Updates a viewport before the next paint. All go through each step together, so they share its one layout. */
export function requestUpdate(view: Updatable): void {
  if (!waiting.size) requestAnimationFrame(updateWaiting);
  waiting.add(view);
}

function updateWaiting(): void {
  const views = [...waiting];
  waiting.clear();
  let moved = views;
  // Content that fits only while there is room would flicker for ever, so the second round gives none back.
  for (const mayShrink of [true, false]) {
    for (const view of moved) view.measure();
    moved = moved.filter((view) => view.fitRoom(mayShrink));
  }
  for (const view of moved) view.measure();
  for (const view of views) view.draw();
}
