import { News } from '../core/edit/news.js';
import { Announcer } from './announcer.js';
import { setAttribute } from './build.js';
import { type Confirmable, ConfirmBar } from './confirm-bar.js';
import { holdsFocus } from './simulated.js';

export interface StatusSource extends Confirmable {
  readonly pending: boolean;
  readonly saving: boolean;
  readonly failed: boolean;
}

export interface StatusHost {
  readonly host: HTMLElement;
  readonly internals: ElementInternals;
  /** The box that optional parts are added to. */
  readonly frame: HTMLElement;
  /** What a screen reader calls it. */
  readonly name?: string;
  focus(): void;
}

/** Shows where an edit stands: the custom states, the confirm bar, and the news for screen readers. */
export class Status {
  readonly #view: StatusHost;
  /** The custom states that are on. Asking the browser each time would be slower. */
  readonly #states: string[] = [];
  #bar: ConfirmBar | undefined;
  #news: News | undefined;
  #announcer: Announcer | undefined;
  /** Tells the news, as of the last drawing. */
  #tell: (() => void) | undefined;

  constructor(view: StatusHost) {
    this.#view = view;
  }

  get announcer(): Announcer {
    this.#announcer ??= new Announcer(this.#view.frame);
    return this.#announcer;
  }

  /** @param confirms Whether it is under `confirm`, with a bar of its own. */
  render(source: StatusSource, confirms: boolean): void {
    const { host, frame, name = '' } = this.#view;
    const { pending, saving, failed, offer } = source;
    const hasBar = confirms || offer !== undefined;
    if (saving !== this.#states.includes('saving')) setAttribute(host, 'aria-busy', saving && 'true');
    this.setState('pending', pending);
    this.setState('saving', saving);
    this.setState('failed', failed);

    if (hasBar && !this.#bar) {
      this.#bar = new ConfirmBar(source, () => this.#view.focus());
      frame.append(this.#bar.element);
    }
    this.#bar?.render(offer, name);

    if (this.#bar || failed) this.#news ??= new News();
    const news = this.#news;
    if (!news) return;
    this.#tell = () =>
      this.announcer.follow(
        news.tell(source, hasBar, offer?.action === 'apply'),
        failed && !holdsFocus(host) ? name : '',
      );
    this.#tell();
  }

  /** Takes each event of the control or the group. */
  hear(type: string): void {
    this.#news?.hear(type);
    this.#tell?.();
    if (type === 'input') this.#announcer?.postpone();
  }

  setState(name: string, on: boolean): void {
    const index = this.#states.indexOf(name);
    if (on === index >= 0) return;
    if (on) this.#states.push(name);
    else this.#states.splice(index, 1);
    this.#view.internals.states[on ? 'add' : 'delete'](name);
  }
}
