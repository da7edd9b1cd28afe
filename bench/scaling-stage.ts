import { nextTask, painted } from './stage.js';

export interface Step {
  /** Is not timed. */
  prepare?(): unknown;
  /** A script, or a button that the driver clicks with the mouse. */
  readonly work: (() => unknown) | HTMLElement;
  /** Work that had no effect would look fast, so it is refused. */
  isDone(): boolean;
}

/** Gives the steps to be timed for `count` of something, by name and in order. */
export type ScalingSubject = (stage: HTMLElement, count: number) => Readonly<Record<string, Step>>;

export interface ScalingStage {
  /** Gives the names of the steps. */
  plan(count: number): string[];
  /** Gives the point to click, if the step begins with a click. */
  prepare(name: string): Promise<{ x: number; y: number } | undefined>;
  /** Resolves once the result is painted. */
  run(name: string): Promise<void>;
  check(name: string): void;
}

declare global {
  var scaling: ScalingStage;
}

/** Runs in the page, and offers the driver the steps that it times. */
export function present(subject: ScalingSubject): void {
  let steps: ReturnType<ScalingSubject> = {};
  const settled = (): Promise<void> => nextTask().then(painted);
  globalThis.scaling = {
    plan(count) {
      steps = subject(document.getElementById('stage') as HTMLElement, count);
      return Object.keys(steps);
    },
    async prepare(name) {
      const { prepare, work } = steps[name] as Step;
      await prepare?.();
      await settled();
      if (typeof work === 'function') return undefined;
      const { x, y, width, height } = work.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    },
    async run(name) {
      const { work } = steps[name] as Step;
      await nextTask();
      if (typeof work === 'function') await work();
      await settled();
    },
    check(name) {
      if (!steps[name]?.isDone()) throw new Error(`"${name}" did not have its effect in ${location.pathname}`);
    },
  };
}
