import type { Desktop } from './desktop.js';
import type { Orca } from './orca.js';
import type { Page } from './page.js';
import { comesTrue, until } from './wait.js';

/** All that a step says, with ` | ` between utterances. A list is utterances that may come in any order. */
export type Speech = string | readonly string[] | RegExp;

export const SILENCE = '';

/** For a step that only leads to the one in question. */
export const ANYTHING = /^/;

function matches(heard: string, speech: Speech): boolean {
  if (typeof speech === 'string') return heard === speech;
  if (speech instanceof RegExp) return speech.test(heard);
  return heard.split(' | ').sort().join() === speech.toSorted().join();
}

/** Someone at the keyboard who listens to Orca. Every step says all that it must hear. */
export class User {
  readonly #desktop: Desktop;
  readonly #orca: Orca;
  readonly #page: Page;

  constructor(desktop: Desktop, orca: Orca, page: Page) {
    this.#desktop = desktop;
    this.#orca = orca;
    this.#page = page;
  }

  /** Waits until Orca has found the page. A marker that is set before then is lost, so they are set until one is not. */
  async arrive(): Promise<void> {
    for (let tries = 60; !this.#orca.marker; tries--) {
      if (!tries) throw new Error('Orca did not find the page.');
      await this.#page.run(() => stage.mark());
      await comesTrue(() => this.#orca.marker, 1000);
    }
  }

  /** Shows some markup, with the focus on a button before it. */
  async open(markup: string): Promise<void> {
    await this.run(() => stage.leave(), ANYTHING);
    await this.run((html) => stage.show(html), ANYTHING, markup);
  }

  /** @param key A name that xdotool knows, such as `Right` or `ctrl+z`. */
  press(key: string, speech: Speech): Promise<void> {
    return this.#step(key, speech, () => this.#strike(key));
  }

  /** Types, and lets pass what is said meanwhile. */
  async type(text: string): Promise<void> {
    await this.#step(text, ANYTHING, async () => {
      for (const character of text) await this.#strike(`U${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
    });
  }

  /** Types over all that is in a field. */
  async replace(text: string): Promise<void> {
    await this.#strike('ctrl+a');
    await this.type(text);
  }

  /** Does something that the application would. */
  run<A>(task: (argument: A) => unknown, speech: Speech, argument?: A): Promise<void> {
    return this.#step(String(task), speech, () => this.#page.run(task, argument));
  }

  async #strike(key: string): Promise<void> {
    await this.#desktop.press(key);
    await this.#page.run(() => stage.keyReleased());
  }

  async #step(name: string, speech: Speech, act: () => Promise<unknown>): Promise<void> {
    const orca = this.#orca;
    const isRight = (): boolean => matches(orca.heard, speech);
    orca.forget();
    await act();
    await this.#catchUp();
    if (!isRight() && (await comesTrue(isRight, 5000))) await this.#catchUp();
    if (process.env.SPEECH_PRINT) console.log(`${name.padEnd(16)} ${orca.transcript}`);
    if (!isRight())
      throw new Error(`After ${name}\nexpected: ${speech}\n   heard: ${orca.heard}\n in full: ${orca.transcript}`);
  }

  /** The page sets a marker when it is at rest. That reaches Orca behind all else, so no step waits for a fixed time. */
  async #catchUp(): Promise<void> {
    const marker = await this.#page.run(() => stage.mark());
    await until('Orca to catch up with the page', () => this.#orca.marker >= marker);
  }
}
