import type { Round } from '../../core/edit/round.js';
import { isAdoptable } from '../../dom/adoptable.js';
import { VIEW } from '../../dom/control-element.js';
import { isOwnEvent, type NativeField } from '../../dom/native-input.js';
import { asDefaultAction, isEnter } from '../../dom/page-keys.js';
import { type ControlGroup, groupAround, type Participant, regroup } from '../../dom/participant.js';
import { byPlace } from '../page-order.js';
import { Field } from './field.js';

const JOINING =
  ':is(input, select, textarea)[name]:not([name=""], [slot=form], [type=hidden], [type=file], [type=button], [type=submit], [type=reset], [type=image])';

const EVENTS = ['click', 'input', 'change', 'focusin', 'focusout', 'keydown', 'keypress'];
/** A form may be around the group, or anywhere else in its tree. */
const FORM_EVENTS = ['formdata', 'reset'];

/** The attributes that decide whether a field joins, what it holds and what it can hold. */
export const FIELD_ATTRIBUTES: string[] =
  'name type multiple value checked selected min max step disabled readonly data-dt-ignore'.split(' ');

/** Radios and boxes of one name are one field. */
function keyOf(element: NativeField): unknown {
  return /^(checkbox|radio)$/.test(element.type) ? `${element.type} ${element.name}` : element;
}

/** Whether a field is the inside of another control: an adopted input, or a part of the user's own control. */
function belongsToControl(element: Element, group: Element): boolean {
  for (let node: Element | null = element; node && node !== group; node = node.parentElement) {
    const control = (node as { [VIEW]?: Participant })[VIEW];
    // By its tag, since the element may be defined later than the group.
    const adopts = element.parentNode === node && node.matches('dt-slider, dt-entry') && isAdoptable(element);
    if (adopts || control?.ownsFields) return true;
    if (node.hasAttribute('data-dt-ignore')) return true;
  }
  return false;
}

interface FieldGroup extends ControlGroup {
  readonly model: { readonly round: Round };
  dismiss(participant: Participant): void;
  /** Takes in all that has happened unseen. `edited` is a field that the user is changing. */
  catchUp(edited?: Node): void;
}

/** The native fields of a group: it finds them, and passes them what the user and the page's code do to them. */
export class NativeFields implements EventListenerObject {
  readonly #group: FieldGroup;
  readonly #byKey = new Map<unknown, Field>();
  readonly #keys = new WeakMap<Node, unknown>();
  /** Those that code has written to. If an event follows, it was imitating a user. */
  readonly #written = new Set<Field>();
  /** The user's events that the page's listeners may still be answering. What those write is part of the edit. */
  readonly #underWay = new Map<Field, Event>();
  #root: Node | undefined;

  constructor(group: FieldGroup) {
    this.#group = group;
    for (const type of EVENTS) group.host.addEventListener(type, this, true);
  }

  /** The elements of all its fields. */
  get elements(): NativeField[] {
    return [...this.#byKey.values()].flatMap((field) => field.elements);
  }

  fieldOf(element: Node): Field | undefined {
    return this.#byKey.get(this.#keys.get(element));
  }

  /** Takes in, lets go or looks again at the fields among some elements. @param wanted False to let them go. */
  scan(among: ReadonlySet<Element>, wanted: boolean): void {
    const { host } = this.#group;
    this.catchUp();
    const found = this.#sort(among, wanted);
    for (const [key, elements] of found) {
      const field = this.#byKey.get(key);
      if (!field || elements[0]?.name === field.memberName) continue;
      this.#byKey.delete(key);
      field.blurred(null);
      field.model.finish();
      field.rearrange([]);
      this.#group.dismiss(field);
    }
    for (const [key, elements] of found) {
      if (!elements.length) continue;
      const known = this.#byKey.get(key);
      const field = known ?? new Field(elements, this.#note);
      this.#byKey.set(key, field);
      if (known) known.rearrange(elements, Boolean(this.#underWay.get(known)?.eventPhase));
      else regroup(field);
    }
    this.#listen(wanted && host.isConnected ? host.getRootNode() : undefined);
  }

  /** An attribute that gives a default has changed, which a field shows until it is touched. */
  defaultChanged(element: Element): void {
    const field = this.fieldOf(element.closest('select') ?? element);
    if (field) this.#note(field);
  }

  /** Takes in what has been done to the fields and not yet been looked at. */
  catchUp(): void {
    for (const [field, event] of this.#underWay) {
      if (event.eventPhase === Event.NONE) this.#underWay.delete(field);
      // The page's own handler is asking.
      else if (event.type !== 'click') field.edited(event.type === 'change');
    }
    this.#takeWritten();
  }

  handleEvent(event: Event): void {
    const { type } = event;
    if (isOwnEvent(event)) return;
    if (FORM_EVENTS.includes(type)) {
      this.#formEvent(event);
      return;
    }
    const target = event.target as NativeField;
    this.#group.catchUp(this.fieldOf(target) && /^(input|change)$/.test(type) ? target : undefined);
    const field = this.fieldOf(target);
    if (!field) return;
    const isPicked = /^(checkbox|radio|select)/.test(target.type);
    if (type === 'focusin') field.focused(target);
    else if (type === 'focusout') field.blurred((event as FocusEvent).relatedTarget as Node | null);
    else if (type.startsWith('key')) this.#key(field, event as KeyboardEvent);
    else if (type !== 'click' || /^(checkbox|radio)/.test(target.type)) {
      this.#underWay.set(field, event);
      // After the page's listeners: a framework that renders before its own has run takes the user's change back.
      if (type === 'change' || (type === 'input' && !isPicked))
        asDefaultAction(event, () => field.edited(type === 'change'));
    }
  }

  /** What code wrote just before it fired an event is that event's. */
  claim(element: Node): void {
    this.#written.delete(this.fieldOf(element) as Field);
  }

  readonly #note = (field: Field): void => {
    if (this.#underWay.get(field)?.eventPhase) return;
    if (!this.#written.size) queueMicrotask(() => this.#takeWritten());
    this.#written.add(field);
  };

  /** For each field that some of these elements join, leave or stay in, gives all the elements that it has now. */
  #sort(among: ReadonlySet<Element>, wanted: boolean): Map<unknown, NativeField[]> {
    const group = this.#group;
    const found = new Map<unknown, NativeField[]>();
    const elementsOf = (key: unknown): NativeField[] => {
      const elements = found.get(key) ?? this.#byKey.get(key)?.elements.filter((each) => !among.has(each)) ?? [];
      found.set(key, elements);
      return elements;
    };
    for (const element of among as ReadonlySet<NativeField>) {
      if (this.#keys.has(element)) elementsOf(this.#keys.get(element));
      this.#keys.delete(element);
      if (!wanted || !element.matches(JOINING)) continue;
      if (groupAround(element) !== group || belongsToControl(element, group.host)) continue;
      this.#keys.set(element, keyOf(element));
      elementsOf(keyOf(element)).push(element);
    }
    for (const elements of found.values()) elements.sort(byPlace);
    return found;
  }

  #takeWritten(): void {
    if (!this.#written.size) return;
    this.#group.model.round.run(() => {
      for (const field of this.#written) {
        this.#written.delete(field);
        if (field.elements.length) field.takeWritten();
      }
    });
  }

  #key({ model, host }: Field, event: KeyboardEvent): void {
    if (!isEnter(event) || event.isComposing || host.localName !== 'input') return;
    asDefaultAction(event, () => {
      if (!model.editable || host.validity.badInput) return;
      model.finish();
      if (model.confirms || model.awaitsUser) model.confirm();
    });
  }

  #formEvent(event: Event): void {
    const own = (): Field[] => [...this.#byKey.values()].filter(({ host }) => host.form === event.target);
    this.#group.catchUp();
    if (event.type === 'reset')
      asDefaultAction(event, () =>
        this.#group.model.round.run(() => {
          for (const { model } of own()) model.reset();
        }),
      );
    else
      for (const field of own())
        if (field.model.confirms && field.model.pending) field.submitCommitted((event as FormDataEvent).formData);
  }

  #listen(root: Node | undefined): void {
    for (const type of FORM_EVENTS) {
      this.#root?.removeEventListener(type, this, true);
      root?.addEventListener(type, this, true);
    }
    this.#root = root;
  }
}
