import { type Speaker, word } from '../words.js';
import type { Offer } from './offer.js';

/** What a screen reader is to be told. A text is spoken when it changes. */
export interface Announcements {
  /** Spoken after whatever is being said. */
  readonly status?: string;
  /** Spoken at once. */
  readonly alert?: string;
  /** Change it to have the same alert spoken again. */
  readonly alertCount?: number;
}

export interface NewsSource extends Speaker {
  readonly offer: Offer | undefined;
  readonly saving: boolean;
  readonly failed: boolean;
}

/** Follows the events of a control or a group, for what a sighted user sees in the confirm bar and the colours. */
export class News {
  /** What the bar has offered since its last outcome. */
  #offered: Offer['action'] | undefined;
  #outcome: 'applied' | 'discarded' | undefined;
  /** A save that succeeds is news only after one that failed. */
  #recovery: 'failed' | 'resent' | 'saved' | undefined;
  #failures = 0;

  hear(type: string): void {
    const offered = this.#offered;
    if (type === 'input') {
      this.#outcome = undefined;
      if (this.#recovery === 'saved') this.#recovery = undefined;
    } else if (type === 'saveerror') {
      this.#outcome = undefined;
      this.#recovery = 'failed';
      this.#failures++;
    } else if (type === 'discard') {
      this.#outcome = offered && 'discarded';
      this.#offered = undefined;
    } else if (type === 'change' || type === 'commit') {
      this.#outcome = offered === 'apply' ? 'applied' : undefined;
      this.#offered = undefined;
      this.#recovery = this.#recovery === 'saved' ? undefined : this.#recovery && 'resent';
    }
  }

  tell(source: NewsSource): Announcements {
    const { offer, saving, failed } = source;
    const isSettled = !saving && !failed;
    this.#offered = offer?.action ?? this.#offered;
    if (isSettled && this.#recovery === 'resent') this.#recovery = 'saved';
    const ending = isSettled && this.#recovery === 'saved' ? 'saved' : this.#outcome;
    const status = offer?.action === 'apply' ? 'waiting' : ending;
    return {
      status: status ? word(source, status, { apply: word(source, 'apply') }) : '',
      ...(failed && { alert: word(source, 'failed'), alertCount: this.#failures }),
    };
  }
}
