import { type Speaker, word } from '../words.js';

/** What a screen reader is to be told. A text is spoken when it changes. */
export interface Announcements {
  /** Spoken after whatever is being said. */
  readonly status?: string;
  /** Spoken at once. */
  readonly alert?: string;
  /** Change it to have the same alert spoken again. */
  readonly alertCount?: number;
}

/** Follows the events of a control or a group, for what a sighted user sees in the confirm bar and the colours. */
export class News {
  #lastEvent = '';
  #failures = 0;

  hear(type: string): void {
    if (type === 'saveerror') this.#failures++;
    if (!type.startsWith('edit')) this.#lastEvent = type;
  }

  /** @param confirms Whether it has a confirm bar of its own, and so speaks for that. */
  tell(speaker: Speaker & { readonly failed: boolean }, confirms: boolean, pending: boolean): Announcements {
    return {
      status: confirms ? this.#status(speaker, pending) : undefined,
      ...(speaker.failed && { alert: word(speaker, 'failed'), alertCount: this.#failures }),
    };
  }

  #status(speaker: Speaker, pending: boolean): string {
    const event = this.#lastEvent;
    if (event === 'saveerror') return '';
    if (pending) return word(speaker, 'waiting', { apply: word(speaker, 'apply') });
    return event === 'change' ? word(speaker, 'applied') : event === 'discard' ? word(speaker, 'discarded') : '';
  }
}
