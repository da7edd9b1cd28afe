import type { Announcements } from '../core/edit/news.js';
import type { Timer } from '../core/timer.js';
import { create } from './build.js';

/** A key or a move of the focus cuts speech off, so news waits until those have paused for this long. */
const PAUSE_MS = 250;
/** After this, old news is no longer found by someone who reads the page. */
const KEEP_MS = 7000;
/** Orca asks about the element that has lost the focus, and on a busy machine it asks late. */
const LINGER_MS = 1000;
const UNSEEN =
  'position:absolute;width:1px;height:1px;overflow:hidden;white-space:nowrap;opacity:0;pointer-events:none';

let lastSaid = '';

/**
 * Runs `remove` once a screen reader has been told of a move of the focus. If the element that had the focus goes in
 * the same update, Orca says nothing and stops passing the arrow keys on.
 */
export function afterFocusIsHeard(element: Element, remove: () => void): void {
  // Unlike a timer, an animation starts with the frame that carries the move.
  const wait = element.animate?.(null, LINGER_MS);
  if (wait) wait.finished.then(remove, remove);
  else remove();
}

/** Tells screen readers what has happened, through elements that nobody sees. */
export class Announcer {
  readonly #parent: Element;
  readonly #region = unseen({ 'aria-live': 'polite' });
  #alert: HTMLElement | undefined;
  #last: Announcements = {};
  #unsaid = '';
  #timer: Timer;

  /** Make it ahead of its news: a live region is heard only if it is there before its text is. */
  constructor(parent: Element) {
    this.#parent = parent;
    parent.append(this.#region);
  }

  /**
   * Speaks what has changed since the last call.
   * @param about The name of what an alert concerns, where the focus does not tell.
   */
  follow(now: Announcements, about = ''): void {
    const last = this.#last;
    this.#last = now;
    if (now.status !== last.status) this.say(now.status ?? '');
    if (now.alert === last.alert && now.alertCount === last.alertCount) return;
    this.#alert?.remove();
    if (!now.alert) return;
    this.say('');
    // In Firefox, Orca reads an alert only as it is added, and an empty one as "blank".
    this.#alert = unseen({ role: 'alert', ...(about && { 'aria-description': about }) }, now.alert);
    this.#parent.append(this.#alert);
  }

  /** Says a text after a pause, in place of any that is still unsaid. The empty text says nothing. */
  say(text: string): void {
    clearTimeout(this.#timer);
    this.#unsaid = text;
    this.#region.textContent = '';
    if (text) this.#timer = setTimeout(() => this.#speak(), PAUSE_MS);
  }

  /** Begins the pause again, since the user has not made one yet. */
  postpone(): void {
    if (this.#unsaid) this.say(this.#unsaid);
  }

  #speak(): void {
    // Orca takes the same text twice in a row, from any region, for an echo.
    lastSaid = this.#unsaid === lastSaid ? `${lastSaid}\u00a0` : this.#unsaid;
    this.#unsaid = '';
    this.#region.textContent = lastSaid;
    this.#timer = setTimeout(() => this.say(''), KEEP_MS);
  }
}

function unseen(attributes: Record<string, string>, ...text: string[]): HTMLElement {
  const element = create('div', attributes, ...text);
  element.style.cssText = UNSEEN;
  return element;
}
