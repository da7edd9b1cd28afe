import type { EditSource, Gesture } from '../../core/edit/edit.js';
import { showText, textIn } from '../../dom/native-input.js';
import type { EntryModel } from '../model.js';
import type { Refusal } from '../number/number-field.js';
import type { EntryValue } from '../options.js';
import { DraftMarks, type TextEdit } from './draft-marks.js';
import { type Run, type Snapshot, TextHistory } from './history.js';
import type { TextRange } from './text.js';

/**
 * Keeps the text of the input and the value of the model in step. The text follows the value, except while it is
 * a draft: the user's own text, from which the value follows.
 */
export class Editor {
  readonly history: TextHistory = new TextHistory();
  input: HTMLInputElement;
  /** Why the draft gives no value. */
  refusal: Refusal | undefined;
  /** Whether the user has finished an edit, after which a problem with the value is worth showing. */
  touched = false;
  composing = false;
  /** The input as the editor last left it. */
  lastSnapshot: Snapshot;
  readonly #model: EntryModel;
  readonly #marks: DraftMarks;
  readonly #listeners: (readonly [types: readonly string[], listener: EventListenerOrEventListenerObject])[] = [];
  #isDraft = false;
  /** The value that the text stands for. Any other has come from outside. */
  #known: EntryValue = '';
  #knownCommitted: EntryValue = '';
  #gesture: Gesture<unknown> | undefined;
  #busy = false;
  /** Whether undoing has gone on past this field's own steps, into its group's. */
  #undoneIntoGroup = false;

  constructor(model: EntryModel, input: HTMLInputElement) {
    this.#model = model;
    this.#marks = new DraftMarks(model.numbers);
    this.input = input;
    this.lastSnapshot = this.snapshot;
  }

  /** Whether the gesture under way, if there is one, began in this field. */
  get active(): boolean {
    return this.#gesture !== undefined && this.#gesture === this.#model.owner.edit.gesture;
  }

  get scrubbing(): boolean {
    return this.active && this.#gesture?.source === 'pointer';
  }

  /** What the input shows. */
  get text(): string {
    return textIn(this.input);
  }

  get snapshot(): Snapshot {
    const { text } = this;
    const { selectionStart, selectionEnd, selectionDirection } = this.input;
    const value = this.#isDraft || !this.#model.numeric ? undefined : this.#known;
    const backward = selectionDirection === 'backward';
    const marked = this.#isDraft ? this.#marks.text : undefined;
    return { text, start: selectionStart ?? 0, end: selectionEnd ?? 0, backward, value, marked };
  }

  /** Listens to the input, and to any that takes its place. */
  listen(types: readonly string[], listener: EventListenerOrEventListenerObject): void {
    this.#listeners.push([types, listener]);
    for (const type of types) this.input.addEventListener(type, listener);
  }

  /** Goes on in another input. */
  use(input: HTMLInputElement): void {
    for (const [types, listener] of this.#listeners) {
      for (const type of types) {
        this.input.removeEventListener(type, listener);
        input.addEventListener(type, listener);
      }
    }
    this.input = input;
    this.dropDraft();
  }

  /** Brings the text up to date with the model. */
  sync(): void {
    if (this.#busy) return;
    const { value, committedValue: committed } = this.#model;
    if (value !== this.#known) {
      this.history.replace(this.snapshot);
      this.#known = value;
      this.dropDraft();
    }
    if (this.#gesture && !this.active) {
      this.#gesture = undefined;
      this.touched = true;
      this.history.endRun();
      if (!this.refusal) this.dropDraft();
    }
    if (!this.active && committed !== this.#knownCommitted) {
      this.#knownCommitted = committed;
      this.history.markCommitted();
    }
    if (!this.#isDraft && !this.composing) this.#show(this.#textOf(value));
    this.lastSnapshot = this.snapshot;
  }

  dropDraft(): void {
    this.#isDraft = this.composing = false;
    this.refusal = undefined;
  }

  /** Takes the text that is now in the input as the user's. A composition is a step to undo only once it has ended. */
  take(source: EditSource, edit?: TextEdit): void {
    if (edit && this.#model.numeric) this.#marks.follow(edit, this.text);
    const taken = this.snapshot;
    this.#edit(source, () => {
      // Beginning draws the entry, and an adopted input whose attributes have just changed gets its old text back.
      if (this.text !== taken.text) this.restore(taken);
      this.#isDraft = true;
      if (edit && !this.composing) this.history.record(edit.before, this.snapshot, edit.run);
      this.#offerText(source);
    });
  }

  /** Puts text in place of a range, as an edit. */
  replace({ start, end }: TextRange, text: string, selection: SelectionMode, source: EditSource, run?: Run): void {
    const before = this.snapshot;
    this.composing = false;
    this.input.setRangeText(text, start, end, selection);
    this.take(source, { before, inserted: { start, end: start + text.length }, run });
  }

  /** Shows a value that the user reached by stepping or scrubbing. A whole gesture is one step to undo. */
  move(value: number, source: EditSource): void {
    const before = this.snapshot;
    const isFirst = !this.active || this.#isDraft || !this.#gesture?.moved;
    this.#edit(source, () => {
      this.dropDraft();
      this.#model.suggest(value, source);
    });
    if (isFirst) this.history.record(before, this.snapshot);
  }

  /** Undoes or redoes one step. Returns whether there was one. */
  travel(direction: 'undo' | 'redo', source: EditSource): boolean {
    // A group would record the undoing of a committed step as a new step, and its own undo would bring the text back.
    const isGroups = source === 'history' && this.#model.grouped && !this.history.hasUncommittedStep;
    if (direction === 'undo') this.#undoneIntoGroup = isGroups;
    // What was undone last is redone first.
    if (this.#undoneIntoGroup && isGroups && (direction === 'undo' || this.#model.groupCanRedo)) return false;
    const target = this.#model.editable && !this.composing ? this.history[direction](this.snapshot) : undefined;
    if (!target) return false;
    const { value } = target;
    this.#edit(source, () => {
      this.dropDraft();
      this.restore(target);
      this.#isDraft = value === undefined;
      this.#marks.restore(target);
      if (value === undefined) this.#offerText(source);
      else this.#model.suggest(value, source);
    });
    return true;
  }

  restore({ text, start, end, backward }: Snapshot): void {
    showText(this.input, text);
    this.input.setSelectionRange(start, end, backward ? 'backward' : 'forward');
  }

  /** Starts a gesture, unless this field has one under way. */
  begin(source: EditSource): void {
    const { edit } = this.#model.owner;
    if (this.active) return;
    edit.end();
    edit.begin(source);
    this.#gesture = edit.gesture;
  }

  /** Ends this field's gesture, which lets the policy commit. */
  end(): void {
    if (this.active) this.#model.owner.edit.end();
  }

  /** Ends this field's gesture and returns to where it began. */
  cancel(): void {
    if (!this.active) return;
    this.dropDraft();
    this.#model.owner.edit.cancel();
  }

  /** The field is taken from the user. */
  interrupt(): void {
    if (this.active) this.#model.owner.edit.interrupt();
  }

  /** Does what Escape does, as a step that can be undone. Returns whether there was something to cancel. */
  escape(): boolean {
    const { owner } = this.#model;
    const before = this.snapshot;
    const hadRefusal = this.refusal !== undefined;
    // Typing that has come back to where it began leaves nothing to cancel.
    if (this.active && !this.scrubbing && !hadRefusal && owner.edit.value === this.#gesture?.start) this.end();
    this.dropDraft();
    const cancelled = this.#quietly(() => (hadRefusal && !this.active ? false : owner.escape()));
    this.history.record(before, this.snapshot);
    return cancelled || hadRefusal;
  }

  /** Reads refused text again after the rules have changed, since it may now be allowed or wrong in another way. */
  reconsider(): void {
    if (!this.refusal || this.#busy || !this.#model.editable) return;
    const wasActive = this.active;
    const reading = this.#model.numbers.read(this.#marks.text);
    if (isRefusal(reading)) {
      this.refusal = reading;
    } else {
      this.take('api');
      if (!wasActive) this.end();
    }
  }

  #offerText(source: EditSource): void {
    const model = this.#model;
    const reading = model.numeric ? model.numbers.read(this.#marks.text) : this.text;
    if (typeof reading === 'number') model.numbers.keepDigitsOf(reading);
    this.refusal = isRefusal(reading) ? reading : undefined;
    if (isRefusal(reading)) model.withdraw(source);
    else model.suggest(reading, source);
    // Text is its own value, so what `constrain` made of it is shown at once.
    if (!model.numeric) this.#isDraft = false;
  }

  #edit(source: EditSource, change: () => void): void {
    this.#quietly(() => {
      this.begin(source);
      // A handler of `editstart` may have ended it.
      if (this.active) change();
    });
  }

  /** Runs a change of the field's own, whose result must not be taken for a value from outside. */
  #quietly<R>(change: () => R): R {
    const wasBusy = this.#busy;
    this.#busy = true;
    try {
      return change();
    } finally {
      this.#busy = wasBusy;
      this.#known = this.#model.value;
      this.#model.refresh();
    }
  }

  #textOf(value: EntryValue): string {
    const { numbers, focused, editable } = this.#model;
    if (typeof value !== 'number') return value ?? '';
    return focused && editable && !this.scrubbing ? numbers.writeForEditing(value) : numbers.write(value);
  }

  /** Replaces the text. A selection of all of it stays so, and a caret keeps its distance from the end. */
  #show(text: string): void {
    const { input, text: old } = this;
    const { selectionStart: start, selectionEnd: end } = input;
    if (old === text) return;
    showText(input, text);
    if (!this.#model.focused || !old) return;
    const caret = Math.max(0, text.length - (old.length - (end ?? 0)));
    input.setSelectionRange(start === 0 && end === old.length ? 0 : caret, caret);
  }
}

function isRefusal(reading: EntryValue | Refusal): reading is Refusal {
  return typeof reading === 'object' && reading !== null;
}
