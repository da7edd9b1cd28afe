import type { NumberFormat } from '../core/format.js';
import { readText } from '../core/options/read.js';
import { setAttribute } from '../dom/build.js';
import { ControlElement, controlAttributes, VIEW } from '../dom/control-element.js';
import { defineOptions } from '../dom/element.js';
import { tabOrderOf } from '../dom/tab-order.js';
import type { IconBitmap } from './icon.js';
import type { EntryState } from './model.js';
import type { EntryMessages } from './number/messages.js';
import { type EntryValue, entrySchema } from './options.js';
import type { TextRange } from './text/text.js';
import { EntryView, passedAttributes } from './view.js';

/**
 * One line of text or a number, which shows every keystroke at once and commits by a policy.
 *
 * @attribute blink - With `false`, the caret is steady where the browser allows it.
 * @attribute icon - The name of an icon in the page's icon sets.
 * @slot icon - An icon for the leading edge.
 * @csspart field - The box with the border.
 * @csspart icon - The box of the icon.
 * @csspart input - The native input.
 * @csspart message - What is wrong with the text.
 */
export class EntryElement extends ControlElement<EntryValue, EntryState> {
  /** @internal */
  static readonly observedAttributes: readonly string[] = [
    ...controlAttributes,
    ...passedAttributes,
    'icon',
    ...defineOptions(EntryElement.prototype, entrySchema.table, (entry) => entry[VIEW].model),
  ];

  /** @internal */
  readonly [VIEW]: EntryView = new EntryView(this);

  /** With `number`, the value is a number or null. */
  declare type: 'text' | 'number';
  declare placeholder: string;
  /** The most UTF-16 code units of text that the user can enter. */
  declare maxlength: number | null;
  /** A regular expression that the whole text must match for the form to be valid. */
  declare pattern: string;
  declare autocomplete: string;
  declare inputmode: string;
  /** Makes the field as wide as this many characters. */
  declare textWidth: number | null;
  declare min: number | null;
  declare max: number | null;
  /** The distance between allowed numbers, counted from `min` or else from zero. `any` or 0 allows all. */
  declare step: number | 'any';
  /** How far Page Up, Page Down and Shift+arrow move. Null is a tenth of the range, or ten steps if it is open. */
  declare pageStep: number | null;
  /** How a number is shown and spoken. */
  declare format: NumberFormat | null;
  /** Corrects a number that is out of range or off the step, in place of refusing it. */
  declare clamp: boolean;
  /** Works out text such as `512*2`, with `+ - * / ^` and brackets. */
  declare arithmetic: boolean;
  /** Replaces the English messages about refused numbers. */
  declare messages: Partial<EntryMessages> | null;
  /** The id of a slider, a dial or a pad, whose value this field then edits. */
  declare for: string;
  /** Which of that slider's thumbs it edits, from 0. On a pad, 0 is x and 1 is y. */
  declare thumb: number;

  /** What the field holds now. Setting it fires no event. */
  override get value(): EntryValue {
    return super.value;
  }

  override set value(value: EntryValue) {
    const { model, editor } = this[VIEW];
    super.value = value;
    // Refused text goes even if the value stays. A binding that repeats itself leaves it for the user to mend.
    if (editor.refusal && !editor.active) model.dropText();
  }

  /** `maxlength`, as native inputs spell it: -1 is no limit. */
  get maxLength(): number {
    return this.maxlength ?? -1;
  }

  set maxLength(length: number) {
    this.maxlength = length === -1 ? null : length;
  }

  /** Whether the caret blinks. Not every browser lets it be steady. */
  get blink(): boolean {
    return this.getAttribute('blink')?.toLowerCase() !== 'false';
  }

  set blink(blink: boolean | 'true' | 'false') {
    setAttribute(this, 'blink', String(blink) === 'false' && 'false');
  }

  /**
   * An element or a `Bitmap` for the leading edge. What is in the slot `icon` comes first. A name is looked up in the
   * page's icon sets, and reads back as the bitmap once that is found.
   */
  get icon(): Element | IconBitmap | null {
    return this[VIEW].icon.shown;
  }

  set icon(icon: Element | IconBitmap | string | null) {
    this[VIEW].icon.set(icon);
  }

  /** The caret's index. In a selection, it is the end that moves. */
  get caret(): number {
    const { start, end, backward } = this[VIEW].editor.snapshot;
    return backward ? start : end;
  }

  set caret(index: number) {
    this.selectRange(index, index);
  }

  /** What is selected, or null if nothing is. */
  get selection(): TextRange | null {
    const { selected } = this[VIEW].calls;
    return selected.start === selected.end ? null : selected;
  }

  /** @internal A page's shortcuts see only this element, and ask this to learn that the user is typing. */
  override get isContentEditable(): boolean {
    return this[VIEW].model.editable;
  }

  /** Focuses the field and keeps its selection, where a delegated focus would select everything. */
  override focus(options?: FocusOptions): void {
    const { input } = this[VIEW];
    const stop = tabOrderOf(this).entrance(this);
    (stop ?? input).focus(options);
    // A focus trap is doing the work of Tab, which selects.
    if (stop === input) input.select();
  }

  selectAll(): void {
    this.selectRange(0);
  }

  /** Selects what `slice` would give for the same indices. */
  selectRange(start: number, end?: number): void {
    const { calls } = this[VIEW];
    calls.select(calls.rangeOf(start, end));
  }

  /** Puts text at the caret, in place of the selection. Line breaks become spaces. */
  insert(text: string): void {
    const { model, calls } = this[VIEW];
    const read = model.attempt('insert', text, readText);
    if (read !== undefined) calls.insert(read);
  }

  /** Deletes what `slice` would give for the same indices, and returns its length. */
  deleteRange(start: number, end?: number): number {
    const { calls } = this[VIEW];
    return calls.delete(calls.rangeOf(start, end));
  }

  /** Deletes what is selected, and returns its length. */
  deleteSelection(): number {
    const { calls } = this[VIEW];
    return calls.delete(calls.selected);
  }

  /** Empties the field as an edit, which fires events and can be undone. */
  clear(): void {
    this.deleteRange(0);
  }

  /** Copies the selection to the clipboard. Gives the text, or null if there is none or access is refused. */
  copy(): Promise<string | null> {
    return this[VIEW].calls.copy();
  }

  /** Copies the selection and then deletes it. If the copy fails, gives null and deletes nothing. */
  cut(): Promise<string | null> {
    return this[VIEW].calls.cut();
  }

  /** Inserts the clipboard's text. Gives that text, or null if access is refused. */
  paste(): Promise<string | null> {
    return this[VIEW].calls.paste();
  }

  /** Undoes one step, and returns whether there was one. */
  undo(): boolean {
    return this[VIEW].calls.travel('undo');
  }

  /** Redoes one step, and returns whether there was one. */
  redo(): boolean {
    return this[VIEW].calls.travel('redo');
  }

  /** Marks the present as a point that undo returns to, from the next typing or even the next write of `value`. */
  pushUndo(): void {
    this[VIEW].editor.history.pin();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (passedAttributes.includes(name)) this[VIEW].render('');
    else if (name === 'icon') this.icon = text;
    else super.attributeChangedCallback(name, old, text);
    if (name === 'for') this[VIEW].regroup();
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    this[VIEW].editor.touched = false;
    this[VIEW].render();
  }
}
