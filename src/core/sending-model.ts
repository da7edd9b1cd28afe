import type { Member } from './edit/member.js';
import type { Round } from './edit/round.js';
import { Observable } from './observable.js';
import type { CommitOptions } from './options/options.js';
import { type BindingSource, toBinding } from './outbox/binding.js';
import type { Values } from './outbox/outbox.js';
import { closeWith, type Leaver, type Page, watchPage } from './outbox/page.js';
import { type SaveErrorDetail, Sender, type SenderOwner } from './outbox/sender.js';
import type { Shape, Tie } from './outbox/tie.js';

export type SendingOptions = Omit<CommitOptions<never>, 'save'> & SenderOwner['options'];

/** What a control and a group do alike with their commits: `save`, `record`, `bind`, `retry` and the page's end. */
export abstract class SendingModel<O extends SendingOptions, S>
  extends Observable<O, S>
  implements SenderOwner, Leaver
{
  abstract readonly shape: Shape;
  abstract readonly round: Round;
  abstract readonly active: boolean;
  abstract readonly pending: boolean;
  protected connected = false;
  /** Most controls never need one. */
  madeSender: Sender | undefined;
  #watched: Page | undefined;

  abstract named(name: string): readonly Member[];
  abstract committedByName(): Values;
  abstract receive(values: Values): void;
  abstract progressed(): void;
  abstract saveFailed(detail: SaveErrorDetail<unknown>): void;
  /** Ends gestures and commits what only waits for time, since there may be no later chance. */
  abstract finish(): void;
  /** Commits what only waits for time. */
  abstract flush(endsTyping?: boolean): void;
  /** Commits the values that are kept from a failed save. */
  protected abstract commitKept(): void;
  /** Drops what belongs to the record that is left: drafts and history. */
  protected abstract leaveRecord(): void;

  get sender(): Sender {
    this.madeSender ??= new Sender(this);
    return this.madeSender;
  }

  get saving(): boolean {
    return this.madeSender?.saving ?? false;
  }

  /** Sends again what the last failure kept or rolled back. */
  retry(): void {
    this.round.run(() => {
      for (const [name, commit] of this.sender.losses.recover()) this.sender.post(name, commit);
      this.commitKept();
    });
  }

  /** Ties the value to a source, and returns a function that unties it. */
  bindValue(source: BindingSource<unknown>): () => void {
    const { sender } = this;
    const link = this.attempt('bind', source, toBinding);
    if (!link) return () => {};
    const untie = (isReplaced = false): void => {
      this.flush(isReplaced);
      sender.untie('source');
    };
    // Another source is another record, unless `record` says that it is the same.
    if (sender.ties.has('source'))
      sender.redirect(
        () => untie(true),
        () => sender.putAway(this.options.record !== null),
      );
    const tie = sender.tie('source', link);
    this.listenTo(tie);
    return () => void (tie.retired || untie());
  }

  /** Takes a function that stands for the same `save`, as a framework makes one on each render. */
  renewSave(save: unknown): void {
    if (this.options.save && typeof save === 'function') Object.assign(this.options, { save });
    else this.setOption('save', save);
  }

  connect(): void {
    this.connected = true;
    this.madeSender?.ties.get('source')?.start();
  }

  disconnect(): void {
    this.connected = false;
    this.madeSender?.ties.get('source')?.stop();
    this.finish();
  }

  /** The page is closing. */
  close(): void {
    closeWith([this]);
  }

  hurry(): void {
    this.madeSender?.hurry();
  }

  /** A source is listened to only while its control is in the page. */
  protected listenTo(tie: Tie): void {
    if (this.connected) tie.start();
    else tie.pull();
  }

  /** @param busy Whether anything inside it, besides its own saves, is on its way. */
  protected watch(view: { readonly page?: Page | null | undefined }, busy = false): void {
    const unsaved = busy || Boolean(this.madeSender?.unsaved);
    const page = unsaved || (this.connected && this.active) ? (view.page ?? undefined) : undefined;
    if (this.#watched && this.#watched !== page) watchPage(this.#watched, this, false, false);
    if (page) watchPage(page, this, true, this.options.warnUnsaved && (unsaved || this.pending));
    this.#watched = page;
  }

  protected override changeOption<K extends keyof O>(name: K, value: O[K], change: () => void): void {
    const { save, record } = this.options;
    if (name === 'save' && save) this.sender.redirect(() => this.flush(), change);
    // An attribute gives as text the number that a property has just given.
    else if (name === 'record' && (value === null || record === null ? value !== record : `${value}` !== `${record}`))
      this.#changeRecord(change);
    else change();
  }

  #changeRecord(change: () => void): void {
    const { sender } = this;
    sender.redirect(
      () => this.finish(),
      () => {
        sender.putAway(this.options.record !== null);
        change();
        this.leaveRecord();
        sender.showUnsaved();
      },
    );
  }
}
