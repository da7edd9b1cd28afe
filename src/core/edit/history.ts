import { same } from '../same.js';

export type NamedValues = ReadonlyMap<string, unknown>;

/** What one transaction or one gesture did. It holds names and not controls, so it keeps no removed control alive. */
export interface Step {
  readonly before: NamedValues;
  readonly after: NamedValues;
  /** The gestures that it came from. A later commit from one of them joins this step. */
  readonly gestures: readonly object[];
  /** Whether it was undone before it was ever committed. */
  readonly draft?: boolean;
}

/** Tells whether showing these values would change any control. */
export type Matters = (values: NamedValues) => boolean;

const KEPT_STEPS = 1000;

/** One step with the effect of two. */
export function joinSteps(first: Step, second: Step): Step {
  return {
    before: new Map([...second.before, ...first.before]),
    after: new Map([...first.after, ...second.after]),
    gestures: [...new Set([...first.gestures, ...second.gestures])],
  };
}

/** The values of one side of a step, without those that ended where they began. */
export function changedValues(step: Step, side: 'before' | 'after'): NamedValues {
  return new Map([...step[side]].filter(([name]) => !same(step.before.get(name), step.after.get(name))));
}

/** Steps to undo and to redo. It is immutable, so a failed save returns to an earlier one by keeping it. */
export class History {
  /** In both lists the last step is the nearest. */
  readonly #past: readonly Step[];
  readonly #future: readonly Step[];

  constructor(past: readonly Step[] = [], future: readonly Step[] = []) {
    this.#past = past;
    this.#future = future;
  }

  record(step: Step): History {
    const past = this.#past;
    // Two fingers take turns to commit, so a gesture's step is not always the last.
    const index = past.findLastIndex(({ after }) => [...step.after.keys()].some((name) => after.has(name)));
    const earlier = past[index];
    if (!earlier?.gestures.some((gesture) => step.gestures.includes(gesture))) {
      return new History([...past, step].slice(-KEPT_STEPS));
    }
    const joined = joinSteps(earlier, step);
    // A drag that is back at its start has done nothing. If it goes on, it makes a new step from there.
    return new History(changedValues(joined, 'after').size ? past.with(index, joined) : past.toSpliced(index, 1));
  }

  /** Keeps values that were taken back uncommitted or unsaved, as the next thing to redo. */
  shelve(values: NamedValues, keepsFuture = false): History {
    const draft = { before: new Map(), after: values, gestures: [], draft: true };
    return new History(this.#past, keepsFuture ? [...this.#future, draft] : [draft]);
  }

  canUndo(matters: Matters): boolean {
    return nearest(this.#past, 'before', matters) >= 0;
  }

  canRedo(matters: Matters): boolean {
    return nearest(this.#future, 'after', matters) >= 0;
  }

  /** The step to undo and the history after that. Steps that would change nothing are passed over. */
  undo(matters: Matters): readonly [Step, History] | undefined {
    const index = nearest(this.#past, 'before', matters);
    const step = this.#past[index];
    return step && [step, new History(this.#past.slice(0, index), [...this.#future, ...turn(this.#past, index)])];
  }

  /** The step to redo and the history after that. */
  redo(matters: Matters): readonly [Step, History] | undefined {
    const index = nearest(this.#future, 'after', matters);
    const step = this.#future[index];
    return step && [step, new History([...this.#past, ...turn(this.#future, index)], this.#future.slice(0, index))];
  }
}

function nearest(steps: readonly Step[], side: 'before' | 'after', matters: Matters): number {
  return steps.findLastIndex((step) => matters(changedValues(step, side)));
}

/** The steps from `index` on, in their order for the other list. A draft is recorded only when it is committed. */
function turn(steps: readonly Step[], index: number): Step[] {
  return steps
    .slice(index)
    .filter((step) => !step.draft)
    .reverse();
}
