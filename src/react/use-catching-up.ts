import { startTransition, useEffect, useState } from 'react';

/**
 * Tells when the application has had its say on what the user did. Transitions that start in one event are committed
 * together, so a transition of its own, started beside the handler's, ends when that one does.
 */
export class CatchingUp {
  readonly #setMark: (mark: number) => void;
  #marked = 0;
  #rendered = 0;
  #promises = 0;
  #mounted = false;
  #waiting: (() => void)[] = [];

  constructor(setMark: (mark: number) => void) {
    this.#setMark = setMark;
  }

  /** Takes what a handler has returned. */
  follow(result: unknown): void {
    this.#mark();
    if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then !== 'function') return;
    this.#promises++;
    // A rejection stays unhandled, as it would be with nobody waiting.
    void Promise.resolve(result).finally(() => {
      this.#promises--;
      this.#mark();
    });
  }

  readonly wait = (): Promise<void> =>
    new Promise((resolve) => {
      this.#waiting.push(resolve);
      this.#mark();
    });

  /** React has committed a mark, or with none, has taken the component away. */
  reached(mark?: number): void {
    this.#mounted = mark !== undefined;
    this.#rendered = mark ?? this.#rendered;
    // Strict Mode and a new mark both undo the effect just before they run it again.
    queueMicrotask(() => this.#release());
  }

  #mark(): void {
    const mark = ++this.#marked;
    startTransition(() => this.#setMark(mark));
    if (!this.#mounted) queueMicrotask(() => this.#release());
  }

  #release(): void {
    if (this.#mounted && (this.#promises || this.#rendered < this.#marked)) return;
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}

export function useCatchingUp(): CatchingUp {
  const [mark, setMark] = useState(0);
  const [catchingUp] = useState(() => new CatchingUp(setMark));
  // Not a layout effect, which is also undone while a Suspense boundary shows its fallback.
  useEffect(() => {
    catchingUp.reached(mark);
    return () => catchingUp.reached();
  }, [catchingUp, mark]);
  return catchingUp;
}
