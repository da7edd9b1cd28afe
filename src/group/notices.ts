/** How many changes of one script are told as they happen. */
const AT_ONCE = 32;

/**
 * Paces a group's notices. Each reads every member, so a script that changes thousands of them one by one is told of
 * the first few at once, and of the rest together when it is done.
 */
export class Notices {
  readonly #give: () => void;
  #count = 0;
  #owed = false;

  constructor(give: () => void) {
    this.#give = give;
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
    if (!this.#count) queueMicrotask(() => this.#catchUp());
    return ++this.#count <= AT_ONCE;
  }

  #catchUp(): void {
    const owed = this.#owed;
    this.#count = 0;
    this.#owed = false;
    if (owed) this.#give();
  }
}
