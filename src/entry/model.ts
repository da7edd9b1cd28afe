import type { EditSource } from '../core/edit/edit.js';
import type { NumberFormat } from '../core/format.js';
import { expected, readNumber } from '../core/options/read.js';
import { type ControlState, type ModelView, ValueModel } from '../core/value-model.js';
import type { AnyModel } from '../dom/control-view.js';
import { NumberField, type NumberRules } from './number/number-field.js';
import { axisFor, type EntryAxis, unitOf } from './number/steps.js';
import { type EntryOptions, type EntryValue, entrySchema } from './options.js';
import type { PairedThumb } from './pairing/paired-thumb.js';

/** An immutable snapshot of an entry. */
export type EntryState<V extends EntryValue = EntryValue> = ControlState<V>;

export interface EntryModelView extends ModelView<EntryValue> {
  /** Whether a group around the entry keeps a history of its value. */
  readonly grouped: boolean;
  readonly groupCanRedo: boolean;
  /** Drops text that the user typed, which the value alone does not tell of. */
  dropText(): void;
}

const LIMITS: readonly string[] = ['type', 'for', 'min', 'max', 'step', 'format', 'clamp'];

/** An entry without a view. When it is paired, it is a second view of the slider's model, and its own edit lies idle. */
export class EntryModel extends ValueModel<EntryValue, EntryOptions, EntryState> {
  readonly numbers: NumberField = new NumberField(() => this.#numberRules());
  /** The language that numbers are written and read in. */
  locale: string | undefined;
  thumb: PairedThumb | undefined;
  readonly #view: EntryModelView;
  #axis: EntryAxis = axisFor(null, null, 0, 1);

  constructor(view: EntryModelView) {
    super('dt-entry', entrySchema, view, '');
    this.#view = view;
  }

  get numeric(): boolean {
    return this.options.type === 'number' || this.options.for !== '';
  }

  /** The model whose edit the user's input goes to. */
  get owner(): AnyModel<unknown> {
    return (this.thumb?.slider ?? this) as AnyModel<unknown>;
  }

  get grouped(): boolean {
    return this.#view.grouped;
  }

  get groupCanRedo(): boolean {
    return this.#view.groupCanRedo;
  }

  override get value(): EntryValue {
    return this.thumb ? this.thumb.value : super.value;
  }

  override get committedValue(): EntryValue {
    return this.thumb ? this.thumb.committed : super.committedValue;
  }

  override get saving(): boolean {
    return this.thumb?.slider.saving ?? super.saving;
  }

  override get failed(): boolean {
    return this.thumb?.slider.failed ?? super.failed;
  }

  override get confirms(): boolean {
    return this.thumb?.slider.confirms ?? super.confirms;
  }

  override get disabled(): boolean {
    return super.disabled || (this.thumb?.disabled ?? false);
  }

  override get editable(): boolean {
    return super.editable && (this.thumb?.slider.editable ?? true);
  }

  /** The user asks for a value. */
  suggest(value: EntryValue, source: EditSource): void {
    if (this.thumb) this.thumb.propose(value as number | null, source);
    else this.propose(value, source);
  }

  /** Takes back what is not committed, since the field no longer shows it. */
  withdraw(source: EditSource): void {
    const { edit } = this.owner;
    if (!edit.gesture || !edit.open) return;
    edit.show(this.thumb ? this.thumb.withdrawn : edit.committed, source);
    if (!edit.pending) edit.discard(source);
  }

  fit(value: EntryValue | undefined): EntryValue {
    // As in a native input, a value has no line breaks.
    if (!this.numeric) return String(value ?? '').replace(/[\n\r]/g, '');
    const number = value == null || value === '' ? undefined : this.attempt('value', value, readNumber);
    if (number === undefined) return null;
    return this.options.clamp ? this.#axis.snap(number) : number;
  }

  override write(input: unknown): void {
    if (this.thumb) this.#writeThumb(this.thumb, this.tryRead('value', input));
    else super.write(input);
  }

  override dropText(): void {
    this.#view.dropText();
    this.refresh();
  }

  override reset(): void {
    if (!this.thumb) super.reset();
    this.dropText();
  }

  override apply(byUser = false): void {
    if (byUser && !this.editable) return;
    this.owner.edit.endTyping();
    if (this.thumb) this.thumb.slider.apply(byUser);
    else super.apply(byUser);
  }

  override discard(source: EditSource): void {
    if (this.thumb) this.thumb.slider.discard(source);
    else super.discard(source);
    this.owner.edit.endTyping();
    this.dropText();
  }

  override retry(): void {
    if (this.thumb) this.thumb.slider.retry();
    else super.retry();
  }

  /** Returns to a value of its own after a pairing. */
  unpair(): void {
    this.thumb = undefined;
    this.edit.refit();
  }

  protected override unlimited(given: EntryValue): EntryValue {
    return this.numeric && this.fit(given) !== null ? Number(given) : this.fit(given);
  }

  protected read(input: unknown): EntryValue {
    if (input === null || input === '') return input;
    if (this.numeric) readNumber(input);
    return typeof input === 'string' || Number.isFinite(input) ? (input as EntryValue) : expected('text or a number');
  }

  protected describe(common: ControlState<EntryValue>): EntryState {
    return common;
  }

  protected override optionChanged(name: keyof EntryOptions): void {
    if (name === 'type') this.#view.dropText();
    if (LIMITS.includes(name)) {
      const { min, max, step, format } = this.options;
      this.#axis = axisFor(min, max, step === 'any' ? 0 : step, unitOf(format));
      if (!this.thumb) this.edit.refit();
      // The two ends may be only half set, so they are judged once the caller is done.
      if (name === 'min' || name === 'max') queueMicrotask(() => this.#warnOfClash());
    }
    super.optionChanged(name);
  }

  #writeThumb(thumb: PairedThumb, value: EntryValue | undefined): void {
    if (value !== undefined) thumb.write(value === null || value === '' ? null : Number(value));
  }

  #warnOfClash(): void {
    const { min, max } = this.options;
    if (min !== null && max !== null && max < min) this.warn('max', max, `it is below min, ${min}`);
  }

  #numberRules(): NumberRules {
    const { thumb, locale, options } = this;
    const axis = thumb?.line.axis ?? this.#axis;
    return {
      axis,
      bounds: thumb?.bounds ?? [axis.min, axis.max],
      format: this.#guard(options.format ?? thumb?.line.options.format ?? null),
      pageStep: options.pageStep ?? thumb?.line.options.pageStep ?? null,
      locale,
      // On a circle no number is out of range: 370° is 10°.
      clamps: options.clamp || axis.wraps,
      calculates: options.arithmetic,
      mayBeEmpty: !thumb || thumb.mayBeEmpty,
      entry: this,
    };
  }

  /** A function that throws gives one warning and the bare number. */
  #guard(format: NumberFormat | null): NumberFormat | null {
    if (typeof format !== 'function') return format;
    return (value) => this.attempt('format', value, () => String(format(value))) ?? String(value);
  }
}
