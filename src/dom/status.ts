import { News, type NewsSource } from '../core/edit/news.js';
import { Announcer } from './announcer.js';
import { setAttribute } from './build.js';
import { type Confirmable, ConfirmBar } from './confirm-bar.js';
import { holdsFocus } from './simulated.js';

export interface StatusSource extends Confirmable, NewsSource {
  readonly options: Confirmable['options'] & { readonly save: unknown };
  readonly pending: boolean;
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
  #source: StatusSource | undefined;

  constructor(view: StatusHost) {
    this.#view = view;
  }

  /** Gives the announcer. Call it ahead of any news that the bar does not lead up to. */
  expectNews(): Announcer {
    this.#announcer ??= new Announcer(this.#view.frame);
    return this.#announcer;
  }

  /** @param confirms Whether it is under `confirm`, with a bar of its own. */
  render(source: StatusSource, confirms: boolean): void {
    const { host, frame, internals } = this.#view;
    const { pending, saving, failed, offer } = source;
    const hasBar = confirms || offer !== undefined;
    // A host with no role enters Chromium's tree only while it is busy, and each time the changes inside it go unspoken.
    if (source.options.save) internals.role ??= 'generic';
    if (saving !== this.#states.includes('saving')) setAttribute(host, 'aria-busy', saving && 'true');
    this.setState('pending', pending);
    this.setState('saving', saving);
    this.setState('failed', failed);

    if (hasBar && !this.#bar) {
      this.#bar = new ConfirmBar(source, () => this.#view.focus());
      frame.append(this.#bar.element);
    }
    this.#bar?.render(offer, (offer && this.#view.name) ?? '');
    if (this.#bar || failed) this.#news ??= new News();
    this.#source = source;
    this.#tell();
  }

  /** Takes each event of the control or the group. */
  hear(type: string): void {
    this.#news?.hear(type);
    this.#tell();
    if (type === 'input') this.#announcer?.postpone();
  }

  setState(name: string, on: boolean): void {
    const index = this.#states.indexOf(name);
    if (on === index >= 0) return;
    if (on) this.#states.push(name);
    else this.#states.splice(index, 1);
    this.#view.internals.states[on ? 'add' : 'delete'](name);
  }

  #tell(): void {
    const view = this.#view;
    const news = this.#source && this.#news?.tell(this.#source);
    if (news) this.expectNews().follow(news, news.alert && !holdsFocus(view.host) ? view.name : '');
  }
}
