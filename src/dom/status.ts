import type { CommitOptions } from '../core/options/options.js';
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
  /** The custom states that are on. Asking the browser each time would be slower. */
  readonly #states: string[] = [];
  #bar: ConfirmBar | undefined;
  #alert: HTMLElement | undefined;

  constructor(view: StatusHost) {
    this.#view = view;
  }

  render(source: StatusSource, hasBar: boolean, pending: boolean): void {
    const { host, frame } = this.#view;
    const { saving, failed, options } = source;
    this.setState('pending', pending);
    this.setState('saving', saving);
    this.setState('failed', failed);

    if (hasBar && !this.#bar) {
      this.#bar = new ConfirmBar(source, () => this.#view.focus());
      frame.append(this.#bar.element);
    }
    this.#bar?.render(hasBar && pending, options);

    // A live region is heard only if it is there before its text is.
    this.#alert = optional(this.#alert, this.#alert ?? saving, frame, () =>
      create('div', { class: 'alert', role: 'alert' }),
    );
    if (this.#alert) {
      setAttribute(host, 'aria-busy', saving && 'true');
      setText(this.#alert, failed ? options.failedLabel : '');
    }
  }

  setState(name: string, on: boolean): void {
    const index = this.#states.indexOf(name);
    if (on === index >= 0) return;
    if (on) this.#states.push(name);
    else this.#states.splice(index, 1);
    this.#view.internals.states[on ? 'add' : 'delete'](name);
  }
}
