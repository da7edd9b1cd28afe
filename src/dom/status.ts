import type { CommitOptions } from '../core/options.js';
import { create, optional, setAttribute, setText } from './build.js';
import { type Confirmable, ConfirmBar } from './confirm-bar.js';

export interface StatusSource extends Confirmable {
  readonly options: Omit<CommitOptions<never>, 'save'>;
  readonly saving: boolean;
  readonly failed: boolean;
}

export interface StatusHost {
  readonly host: HTMLElement;
  readonly internals: ElementInternals;
  /** The box that optional parts are added to. */
  readonly frame: HTMLElement;
  focus(): void;
}

/** Shows where an edit stands: the custom states, the confirm bar, and the news of a failed save. */
export class Status {
  readonly #view: StatusHost;
  #states = '';
  #bar: ConfirmBar | undefined;
  #alert: HTMLElement | undefined;

  constructor(view: StatusHost) {
    this.#view = view;
  }

  /** @param states The element's custom states besides `saving` and `failed`. */
  render(
    source: StatusSource,
    hasBar: boolean,
    states: Readonly<Record<string, boolean>> & { pending: boolean },
  ): void {
    const { host, frame } = this.#view;
    const { saving, failed, options } = source;
    this.#setStates({ ...states, saving, failed });

    if (hasBar && !this.#bar) {
      this.#bar = new ConfirmBar(source, () => this.#view.focus());
      frame.append(this.#bar.element);
    }
    this.#bar?.render(hasBar && states.pending, options);

    // A live region is heard only if it is there before its text is.
    this.#alert = optional(this.#alert, this.#alert ?? saving, frame, () =>
      create('div', { class: 'alert', role: 'alert' }),
    );
    if (this.#alert) {
      setAttribute(host, 'aria-busy', saving && 'true');
      setText(this.#alert, failed ? options.failedLabel : '');
    }
  }

  #setStates(states: Readonly<Record<string, boolean>>): void {
    const active = Object.keys(states).filter((name) => states[name]);
    if (this.#states === active.join()) return;
    this.#states = active.join();
    this.#view.internals.states.clear();
    for (const name of active) this.#view.internals.states.add(name);
  }
}
