import { Announcer, afterFocusIsHeard } from '../../dom/announcer.js';
import type { Accessibility, AccessibleControl, Widget } from '../widget.js';

const TAGS = { slider: 'input', button: 'button', application: 'div' } as const;

// Skipping its content spares a native input the layout that a change of value would cost.
const STYLE =
  'position:absolute;box-sizing:border-box;margin:0;padding:0;border:0;min-width:0;min-height:0;' +
  'max-width:none;max-height:none;appearance:none;content-visibility:hidden';

type Attributes = Readonly<Record<string, string | number | false | undefined>>;

function accessibilityOf(widget: Widget): Accessibility {
  const { visible, focusable, label = '', bounds } = widget;
  if (visible === false) return { controls: [] };
  return widget.describe?.() ?? { controls: focusable ? [{ role: 'application', name: label, bounds }] : [] };
}

function attributesOf(control: AccessibleControl, focusable: boolean): Attributes {
  const { role } = control;
  return {
    type: { slider: 'range', button: 'button', application: undefined }[role],
    role: role === 'application' && role,
    // They are no part of a form that the canvas may be in.
    form: role !== 'application' && '',
    tabindex: focusable ? 0 : -1,
    min: control.min,
    max: control.max,
    step: control.step,
    disabled: Boolean(control.disabled) && '',
    'aria-label': control.name || undefined,
    'aria-description': control.description || undefined,
    'aria-valuetext': control.valueText,
    'aria-orientation': control.orientation === 'vertical' && 'vertical',
    'aria-readonly': Boolean(control.readonly) && 'true',
    'aria-pressed': control.pressed === undefined ? undefined : String(control.pressed),
    'aria-busy': Boolean(control.busy) && 'true',
  };
}

/** An element that is written to only where it differs from what it was last given. */
class StandIn {
  readonly element: HTMLElement;
  #attributes: Attributes = {};
  #place = '';

  constructor(parent: HTMLElement, tag: string) {
    this.element = parent.ownerDocument.createElement(tag);
    this.element.style.cssText = STYLE;
  }

  show(control: AccessibleControl, focusable: boolean): void {
    const { element } = this;
    const attributes = attributesOf(control, focusable);
    for (const name in attributes) {
      const value = attributes[name];
      if (value === this.#attributes[name]) continue;
      if (value === undefined || value === false) element.removeAttribute(name);
      else element.setAttribute(name, String(value));
    }
    this.#attributes = attributes;

    const input = element as HTMLInputElement;
    if (control.value !== undefined && input.valueAsNumber !== control.value) input.value = String(control.value);

    const { x, y, width, height } = control.bounds;
    const vertical = control.orientation === 'vertical';
    const place = `${x} ${y} ${width} ${height} ${vertical}`;
    if (place === this.#place) return;
    this.#place = place;
    Object.assign(element.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
    // Chromium takes a native slider's orientation from its layout, whatever ARIA says.
    Object.assign(element.style, { writingMode: vertical ? 'vertical-lr' : '', direction: vertical ? 'rtl' : '' });
  }

  /** @param focused Whether its widget has the focus, which may just have moved on from here. */
  remove(focused: boolean): void {
    const { element } = this;
    element.tabIndex = -1;
    if (focused) afterFocusIsHeard(element, () => element.remove());
    else element.remove();
  }
}

/** The real elements that stand for one widget, for the keyboard and for assistive technology. */
export class StandIns {
  readonly group: HTMLElement;
  readonly #widget: Widget;
  #standIns: StandIn[] = [];
  /** Those that stay a moment longer for a screen reader's sake, unless others come first. */
  #leaving: StandIn[] = [];
  #name: string | undefined;
  #announcer: Announcer | undefined;
  #values = '';

  constructor(widget: Widget, layer: HTMLElement) {
    this.#widget = widget;
    this.group = layer.appendChild(layer.ownerDocument.createElement('div'));
  }

  /** The element that the focus belongs on, while the widget has it. */
  get active(): HTMLElement | undefined {
    return (this.#standIns[this.#widget.activeControl ?? 0] ?? this.#standIns[0])?.element;
  }

  indexOf(element: unknown): number {
    return this.#standIns.findIndex((standIn) => standIn.element === element);
  }

  /** @param focused Whether the focus is here. If so it is moved before its element goes, so that it is never lost. */
  update(focused: boolean): void {
    const { group } = this;
    const accessibility = accessibilityOf(this.#widget);
    const { controls, group: name } = accessibility;
    const focusable = Boolean(this.#widget.focusable);
    const before = this.#standIns;
    if (controls.length > before.length) for (const standIn of this.#leaving.splice(0)) standIn.remove(false);
    this.#standIns = controls.map((control, index) => {
      const [kept, tag] = [before[index], TAGS[control.role]];
      const standIn = kept?.element.localName === tag ? kept : new StandIn(group, tag);
      standIn.show(control, focusable);
      if (standIn !== kept) group.insertBefore(standIn.element, group.children[index] ?? null);
      return standIn;
    });
    if (focused) this.active?.focus({ preventScroll: true });
    const gone = before.filter((standIn, index) => standIn !== this.#standIns[index]);
    for (const standIn of gone) standIn.remove(focused);
    if (gone.length) this.#leaving = gone;

    if (name !== this.#name)
      Object.assign(group, { role: name === undefined ? null : 'group', ariaLabel: name || null });
    this.#name = name;
    this.#announce(accessibility, focused);
  }

  #announce(news: Accessibility, focused: boolean): void {
    if (news.alert || news.status !== undefined) this.#announcer ??= new Announcer(this.group);
    if (!this.#announcer) return;
    const values = news.controls.map(({ value }) => value).join();
    if (values !== this.#values) this.#announcer.postpone();
    this.#values = values;
    this.#announcer.follow(news, focused ? '' : this.#widget.label);
  }
}
