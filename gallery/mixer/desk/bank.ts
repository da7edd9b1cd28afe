import { effect } from '@preact/signals-core';
import { find } from '../../html.js';
import { create } from '../../shell/dom.js';
import { heightOf } from '../levels.js';
import { type Bank, channels } from '../mix.js';
import { Panel } from './panel.js';
import { Strip } from './strip.js';

/** A bank's section of the desk, and its button on the meter bridge. */
export class BankView {
  readonly #bank: Bank;
  readonly #panel: Panel;
  readonly #bars: readonly HTMLElement[];

  constructor(bank: Bank, color: string) {
    const { name } = bank;
    const canvas = create('canvas', {});
    const tapes = bank.channels.map((channel) => {
      const number = create('small', {}, String(channels.indexOf(channel) + 1));
      const tape = create('div', { className: 'tape' }, number, channel.name);
      effect(() => void tape.classList.toggle('silent', !channel.heard.value));
      return tape;
    });
    // Each control says its channel's name itself.
    const names = create('div', { className: 'names', ariaHidden: 'true' }, ...tapes);
    const heading = create('h2', {}, create('span', {}, name));
    const section = create('section', { className: 'bank', ariaLabel: name }, heading, canvas, names);
    this.#bars = bank.channels.map(() => create('i', {}));
    const bars = create('span', { className: 'bars' }, ...this.#bars);
    const button = create('button', { type: 'button' }, bars, create('span', { className: 'name' }, name));
    for (const { style } of [section, button]) style.setProperty('--hue', color);

    const viewport = find(document, 'dt-viewport');
    viewport.append(section);
    find(document, 'nav').append(button);
    this.#bank = bank;
    this.#panel = new Panel(
      canvas,
      bank.channels.map((channel) => new Strip(channel.name, channel, [channel.reading], color)),
    );

    button.addEventListener('click', ({ detail: clicks }) => {
      viewport.scrollTo({ left: section.offsetLeft, behavior: 'smooth' });
      if (!clicks) this.#panel.focus();
    });
    const markInView = (entries: IntersectionObserverEntry[]): void => {
      for (const { intersectionRatio } of entries) button.classList.toggle('in-view', intersectionRatio >= 0.2);
    };
    new IntersectionObserver(markInView, { root: viewport, threshold: 0.2 }).observe(section);
  }

  refreshMeters(): void {
    this.#panel.refreshMeters();
    for (const [index, { reading }] of this.#bank.channels.entries()) {
      (this.#bars[index] as HTMLElement).style.scale = `1 ${heightOf(reading.level).toFixed(2)}`;
    }
  }
}
