import type { SetAll, Subject } from './subject.js';
import './stage.css';

export type Layout = 'column' | 'wall' | 'crowd' | 'panel' | 'areas';

export interface Stage {
  /** Resolves in the second frame after the controls were made. */
  mount(count: number, layout: Layout): Promise<void>;
  /** Gives every control a new value in each of `frames` frames. */
  animate(frames: number): Promise<void>;
  /** Resolves once what has happened so far is painted. */
  painted(): Promise<void>;
}

declare global {
  var bench: Stage;
}

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

export async function painted(): Promise<void> {
  await nextFrame();
  await nextFrame();
}

/** Work done inside the driver's own call is not counted as a task. */
export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Runs in the page, and offers the driver the work that it times. */
export function present(subject: Subject): void {
  const stage = document.getElementById('stage') as HTMLElement;
  let setAll: SetAll | undefined;
  globalThis.bench = {
    painted,
    async mount(count, layout) {
      await nextTask();
      stage.className = layout;
      setAll = subject(stage, count);
      await painted();
    },
    async animate(frames) {
      for (let frame = 1; frame <= frames; frame++) {
        await nextFrame();
        setAll?.((index) => (index + 3 * frame) % 101);
      }
      await nextFrame();
    },
  };
}
