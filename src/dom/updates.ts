/** Work that reads the layout, yields, writes, yields, and so on. */
export type Update = () => Generator<void, void>;

const waiting = new Set<Update>();

/** Runs an update before the next paint. All take each step together, so that they share its one layout. */
export function requestUpdate(update: Update): void {
  if (!waiting.size) {
    requestAnimationFrame(() => {
      let running = [...waiting].map((start) => start());
      waiting.clear();
      while (running.length) running = running.filter((steps) => !steps.next().done);
    });
  }
  waiting.add(update);
}
