import { sampleValues, thumbName } from '../core/slider/text.js';
import { word } from '../core/words.js';
import type { AdoptedInput } from '../dom/adopted-input.js';
import { setAttribute } from '../dom/build.js';
import { watchChildren } from '../dom/children.js';
import { ControlView } from '../dom/control-view.js';
import { missing, type Problem, together } from '../dom/form-field.js';
import { languageOf } from '../dom/naming.js';
import { hasFocus } from '../dom/native-input.js';
import type { Status } from '../dom/status.js';
import { adoptStyles } from '../dom/styles.js';
import { entryAdopter, standInsFor } from './adopter.js';
import { Icon } from './icon.js';
import { EntryModel, type EntryModelView } from './model.js';
import { Scrub } from './number/scrub.js';
import type { EntryValue } from './options.js';
import { Pairing } from './pairing/pairing.js';
import { newFrame, Parts } from './parts.js';
import { Remarks } from './remarks.js';
import { entryStyles } from './styles.js';
import { Calls } from './text/calls.js';
import { Editor } from './text/editor.js';
import { keepCaret } from './text/kept-caret.js';
import { Keys } from './text/keys.js';
import { mismatchOf } from './text/mismatch.js';
import { Typing } from './text/typing.js';

/** Attributes that every element has, and that matter only on the input itself. */
export const passedAttributes: readonly string[] = ['autocapitalize', 'autocorrect', 'enterkeyhint', 'spellcheck'];

/** The characters that a native input has room for. */
const USUAL_WIDTH = 20;

/** The inside of a `<dt-entry>`. */
export class EntryView extends ControlView<EntryValue> implements EntryModelView {
  readonly model: EntryModel = new EntryModel(this);
  readonly #parts = new Parts(this.frame);
  readonly editor: Editor = new Editor(this.model, this.#parts.input);
  readonly calls: Calls = new Calls(this.model, this.editor);
  readonly #typing = new Typing(this.model, this.editor);
  readonly icon: Icon = new Icon(this.model, this.#parts.icon.firstChild as Element);
  readonly #remarks = new Remarks(this.model, this.editor, this.frame);
  readonly #keys = new Keys(this.model, this.editor, this, () => this.#remarks.insist());
  #pairing: Pairing | undefined;

  constructor(host: HTMLElement) {
    super(host, newFrame());
    // After Back, Safari empties an input that has no suggestions and no default, and the value would no longer show.
    Object.assign(this.input, { value: '', defaultValue: ' ' });
    keepCaret(host, this.editor);
    this.editor.listen(['focus', 'blur'], this.#parts.message);
    new Scrub(this.model, this.editor, this.#parts.label);
    this.root.addEventListener('slotchange', () => this.render(''));
    watchChildren(this);
  }

  get input(): HTMLInputElement {
    return this.editor.input;
  }

  get spokenValue(): string {
    return this.editor.text;
  }

  /** A paired entry has no value of its own. */
  override get memberName(): string | null {
    return this.model.options.for ? null : super.memberName;
  }

  get grouped(): boolean {
    const owner = this.#pairing?.slider ?? this;
    return owner.group !== undefined && owner.host.closest('dt-group') === this.host.closest('dt-group');
  }

  get groupCanRedo(): boolean {
    return this.host.closest<Element & { canRedo?: boolean }>('dt-group')?.canRedo ?? false;
  }

  override connect(): void {
    adoptStyles(this.root, [entryStyles]);
    this.#pair();
    this.readChildren();
    this.icon.connect();
    super.connect();
  }

  readChildren(): void {
    this.adopt(() => entryAdopter(this.host, this.editor, this.#typing, () => this.#followInput()));
  }

  override moved(): void {
    this.#pair();
    super.moved();
  }

  override disconnect(): void {
    this.#typing.shield(false);
    this.icon.disconnect();
    this.#parts.message.disconnect();
    this.editor.composing = false;
    if (this.editor.active) this.model.owner.finish();
    this.#pair();
    super.disconnect();
  }

  override render(option?: string): void {
    const { model, editor } = this;
    this.adoption?.catchUp();
    if (option === 'for' || option === 'thumb') this.#pair();
    if (option !== undefined) model.locale = languageOf(this.host);
    if (option === 'text') editor.dropDraft();
    if (option === 'record') editor.history.replace(editor.snapshot);
    if (!model.editable) editor.interrupt();
    editor.sync();
    if (option) editor.reconsider();
    super.render(option);
  }

  override dropText(): void {
    this.editor.dropDraft();
  }

  protected draw(reconfigured: boolean): void {
    const { model, editor, frame } = this;
    if (reconfigured) this.#configure();
    const { refusal } = editor;
    // A number that is still being typed is not yet wrong, and an untouched field is not the user's fault.
    const isTyping = editor.active && (refusal?.unfinished ?? true);
    const complains = this.invalid && !isTyping && (refusal !== undefined || editor.touched) && !model.disabled;
    const message = complains ? this.internals.validationMessage : '';
    const name = this.#spokenName();
    this.#parts.drawMessage(message);
    this.#remarks.follow(message, name);

    const value = model.numeric && !refusal ? (model.value as number | null) : null;
    const [min, max] = model.numeric ? model.numbers.rules.bounds : [];
    frame.classList.toggle('disabled', model.disabled);
    frame.classList.toggle('locked', !model.editable);
    this.#setOnInput({
      disabled: model.disabled,
      readonly: !model.disabled && !model.editable,
      'aria-label': name || null,
      'aria-description': `${this.#remarks.described} ${this.description}`.trim() || null,
      'aria-invalid': this.labels.invalid || (complains && 'true'),
      'aria-valuenow': value,
      // With no text, an empty spin button is spoken as zero.
      'aria-valuetext':
        value === null ? model.numeric && !editor.text && word(model, 'blank') : model.numbers.write(value),
      'aria-valuemin': Number.isFinite(min) && min,
      'aria-valuemax': Number.isFinite(max) && max,
    });
  }

  protected setStates(status: Status): void {
    status.setState('empty', !this.editor.text);
    status.setState('dragging', this.editor.scrubbing);
  }

  protected formEntries(value: EntryValue): string {
    return String(value ?? '');
  }

  protected problemWith(value: EntryValue): Problem | undefined {
    const { options, numbers, thumb } = this.model;
    if (this.editor.refusal) return this.editor.refusal.problem;
    if (value === null || value === '') return options.required ? missing() : undefined;
    if (typeof value === 'number') return thumb ? undefined : numbers.check(value)?.problem;
    const { validity, validationMessage } = this.input;
    return together(
      validity.tooLong ? ['tooLong', validationMessage] : undefined,
      mismatchOf(value, options.pattern, this.#adopted),
    );
  }

  protected override blurred(staysInGroup: boolean): void {
    // Chromium takes the focus from a disabled control before it says that it is disabled.
    if (this.host.matches(':disabled')) this.editor.interrupt();
    // The gesture under way may be a drag, of the label or of the paired slider, which goes on.
    if (!this.editor.scrubbing) this.editor.end();
    // A group flushes for itself when the focus leaves it.
    const followsGroup = this.model.thumb?.slider.membership?.follows;
    if (!staysInGroup && !followsGroup) this.model.owner.transaction.flush();
  }

  get #adopted(): AdoptedInput | undefined {
    return this.adoption?.inputs[0];
  }

  /** Puts the page's input in the place of its own, or its own back. */
  #followInput(): void {
    const { editor } = this;
    const adopted = this.#adopted;
    const input = adopted?.element ?? this.#parts.input;
    if (adopted) standInsFor(adopted, this.model);
    if (input === editor.input) return;
    editor.use(input);
    this.#keys.watchEscape();
    this.#parts.text.replaceChildren(adopted?.socket ?? input);
    adopted?.socket.setAttribute('part', 'input');
    this.#typing.shield(hasFocus(input));
  }

  #pair(): void {
    const { model, editor } = this;
    if (model.options.for) {
      this.#pairing ??= new Pairing(this.host, model, () => {
        editor.end();
        editor.dropDraft();
      });
    }
    this.#pairing?.update();
  }

  #spokenName(): string {
    const slider = this.#pairing?.slider;
    return this.name || (slider ? thumbName(slider.model, slider.name, this.model.options.thumb) : '');
  }

  #configure(): void {
    const { model, host, frame } = this;
    const { numeric, options } = model;
    this.#parts.drawCaptions(options.label, this.slotted('label').length > 0, options.hint);
    const adopted = this.#adopted;
    if (adopted) standInsFor(adopted, model);
    else this.labels.lend(this.input, this.name);
    this.#parts.icon.hidden = !this.icon.shown && !this.slotted('icon').length;
    frame.classList.toggle('number', numeric);
    this.#parts.makeRoomFor(this.#samples());

    // A phone's decimal keypad may have no minus sign, and has no other operator.
    const keypad = numeric && !options.arithmetic && model.numbers.rules.axis.min >= 0 ? 'decimal' : null;
    this.#setOnInput({
      role: numeric && 'spinbutton',
      placeholder: options.placeholder || null,
      maxlength: numeric ? null : options.maxlength,
      'aria-required': (options.required || this.labels.required) && 'true',
      autocomplete: options.autocomplete || ((numeric || (!adopted && !this.field.remembers)) && 'off'),
      inputmode: options.inputmode || (adopted?.type === 'email' ? 'email' : keypad),
      ...Object.fromEntries(passedAttributes.map((name) => [name, host.getAttribute(name)])),
      ...(numeric && { spellcheck: 'false' }),
    });
  }

  /** Texts that the field must have room for: a row of zeros, or values from all over the paired slider. */
  #samples(): string[] {
    const { thumb, numbers, options } = this.model;
    if (!thumb || options.textWidth !== null) return ['0'.repeat(options.textWidth ?? USUAL_WIDTH)];
    return ['000', ...sampleValues(thumb.line.axis).map((value) => numbers.write(value))];
  }

  #setOnInput(attributes: Record<string, string | number | boolean | null | undefined>): void {
    const adopted = this.#adopted;
    for (const [name, value] of Object.entries(attributes)) {
      if (adopted) adopted.set(name, value);
      else setAttribute(this.input, name, value);
    }
  }
}
