import type { Timer } from '../core/timer.js';

/** How many changes of one script are told as they happen. */
const AT_ONCE = 32;
/** How many scripts of one task are each told when they are done, in a group of more than `FEW` members. */
const SCRIPTS = 8;
const FEW = 100;

/**
 * Paces a group's notices. Each reads every member, so a script that changes thousands of them one by one is told of
 * the first few at once, and of the rest together when it is done. To a parser, and to a click on a reset button, each
 * member may be a script of its own. So a large group does the same with the scripts of one task.
 */
export class Notices {
  readonly #give: () => void;
  readonly #size: () => number;
  #count = 0;
  #scripts = 0;
  #owed = false;
  #taskEnd: Timer;

  constructor(give: () => void, size: () => number) {
    this.#give = give;
    this.#size = size;
  }

  readonly now = (): void => {
    if (this.#admit()) this.#give();
    else this.#owed = true;
  };

  /** Gives the notice when the script is done. `meanwhile` is done at once, unless that is too often. */
  later(meanwhile: () => void): void {
    this.#owed = true;
    if (this.#admit()) meanwhile();
  }

  #admit(): boolean {
    if (!this.#count) this.#awaitEnd();
    return ++this.#count <= AT_ONCE;
  }

  #awaitEnd(): void {
    if (this.#size() > FEW)
      this.#taskEnd ??= setTimeout(() => {
        this.#taskEnd = undefined;
        this.#scripts = 0;
        this.#catchUp();
      }, 0);
    if (!this.#taskEnd || ++this.#scripts <= SCRIPTS) queueMicrotask(() => this.#catchUp());
  }

  #catchUp(): void {
    const owed = this.#owed;
    this.#count = 0;
    this.#owed = false;
    if (owed) this.#give();
  }
}
