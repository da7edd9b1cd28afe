import { type BindingSource, isBindingSource } from '../../core/outbox/binding.js';
import type { BoundProperty } from '../../core/value-model.js';
import type { Model } from './layout.js';

interface Source {
  untie(): void;
  /** Whether it was assigned to the property, and so lasts only until the next assignment. */
  readonly assigned: boolean;
  /** Whether it never tells of its changes. */
  readonly silent: boolean;
}

/** The functions and binding sources that a widget's `value` and `disabled` come from. */
export class Sources {
  readonly #model: Model;
  readonly #sources: { [Property in BoundProperty]?: Source } = {};

  constructor(model: Model) {
    this.#model = model;
  }

  /** Whether they have to be read to be up to date. */
  arePolled(mounted: boolean): boolean {
    const { value, disabled } = this.#sources;
    return Boolean(mounted ? value?.silent || disabled?.silent : (value ?? disabled));
  }

  /** Takes what was assigned to a property. Returns false for a constant, which is the caller's to write. */
  assign(property: BoundProperty, input: unknown): boolean {
    const source = typeof input === 'function' && !isBindingSource(input) ? { get: input as () => unknown } : input;
    const isSource = typeof source !== 'number' && isBindingSource(source);
    if (isSource) this.tie(property, source, true);
    else if (this.#sources[property]?.assigned) this.#sources[property].untie();
    return isSource;
  }

  tie(property: BoundProperty, input: BindingSource<unknown>, assigned: boolean): () => void {
    const unbind = this.#model.bind(input, property);
    // The model has warned of it.
    const all = [input].flat();
    if (!all.every(isBindingSource)) return unbind;
    const untie = (): void => {
      unbind();
      if (this.#sources[property]?.untie === untie) this.#sources[property] = undefined;
    };
    this.#sources[property] = { untie, assigned, silent: all.some((each) => !each.subscribe) };
    return untie;
  }
}
