import { type Binding, type BindingSource, KEEP, keep, toBinding } from '../outbox/binding.js';

/** One source for each thumb, as one that holds a list. */
export function joinSources(sources: readonly BindingSource<unknown>[]): Binding<unknown[]> {
  const links = sources.map(toBinding);
  /** While only some of them have their new value, the list is none that anybody chose. */
  let writing = 0;

  function writeAll(writes: readonly (() => unknown)[]): unknown {
    const results = writes.map((write) => write());
    if (!results.some((result) => (result as Partial<PromiseLike<unknown>> | undefined)?.then)) return undefined;
    writing++;
    return Promise.allSettled(results).then(() => {
      writing--;
      return Promise.all(results);
    });
  }

  const joined = {
    get: (): unknown[] => links.map((link) => link.get()),
    set: (values: unknown[]): unknown =>
      writeAll(links.map((link, index) => () => link.get() !== values[index] && link.set(values[index]))),
    subscribe(listener: () => void): () => void {
      const stops = links.map((link) => link.subscribe(() => writing || listener()));
      return () => {
        for (const stop of stops) stop();
      };
    },
    [KEEP]: (): (() => unknown) => writeAll.bind(null, links.map(keep)),
  };
  return joined;
}
