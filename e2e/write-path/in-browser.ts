import { attachControl } from 'detent/control';

const channel = new MessageChannel();
const BUBBLING = { bubbles: true, composed: true, cancelable: true };

function pointer(control, type, value) {
  const { x, y, width, height } = control.shadowRoot.querySelector('.rail').getBoundingClientRect();
  const place = { clientX: x + (width * value) / control.max, clientY: y + height / 2 };
  const init = { ...BUBBLING, ...place, buttons: Number(type !== 'pointerup'), pointerId: 1, pointerType: 'mouse' };
  control.shadowRoot.querySelector('.control').dispatchEvent(new PointerEvent(type, init));
}

const inputOf = (control) => control.input ?? control.shadowRoot?.querySelector('input') ?? control;

/** Gives a native field the properties of a control, from what its group tells of it. */
function nativeControl(input) {
  const group = input.closest('dt-group');
  return {
    input,
    kind: 'native',
    name: input.name,
    state: {},
    remove: () => input.remove(),
    get value() {
      return group.values[input.name];
    },
    get committedValue() {
      return group.committedValues[input.name];
    },
    get pending() {
      return this.value !== this.committedValue;
    },
    get disabled() {
      return input.disabled;
    },
    set disabled(disabled) {
      input.disabled = disabled;
    },
  };
}

function ownControl(name, value) {
  const box = Object.assign(document.createElement('button'), { name });
  const control = attachControl(box, { name, value, show() {} });
  for (const key of ['value', 'committedValue', 'pending', 'disabled', 'state'])
    Object.defineProperty(box, key, { get: () => control[key], set: (next) => Reflect.set(control, key, next) });
  return Object.assign(box, { control });
}

/** Real elements, driven by the events that a user would cause. */
export const inBrowser = {
  memberKinds: ['slider', 'entry', 'native', 'own'],

  /** Lets promises and React's scheduler run. The page's timers are stopped. */
  nextTask: () =>
    new Promise((resolve) => {
      channel.port1.onmessage = resolve;
      channel.port2.postMessage(0);
    }),

  newStage() {
    const stage = document.body.appendChild(document.createElement('div'));
    // Laid out, for the pointer, but not painted.
    stage.style.cssText = 'position: fixed; top: -9999px; width: 400px; contain: layout paint';
    return stage;
  },

  newGroup: () => Object.assign(document.createElement('dt-group'), { nativeFields: true }),

  newControl(kind, name, value) {
    if (kind === 'own') return ownControl(name, value);
    const control = document.createElement(kind === 'native' ? 'input' : `dt-${kind}`);
    return Object.assign(control, kind !== 'slider' && { type: 'number' }, { name, value });
  },

  find(stage, name) {
    const element = stage.querySelector(`[name=${name}]`);
    if (element?.localName === 'input') return nativeControl(element);
    return element && Object.assign(element, { kind: element.localName.replace('dt-', '').replace('button', 'own') });
  },

  /** Begins or goes on with a drag or with typing. Returns a function that ends it. */
  enter(control, value) {
    const input = inputOf(control);
    if (control.kind === 'slider') {
      if (!control.state.dragging) pointer(control, 'pointerdown', control.value);
      pointer(control, 'pointermove', value);
      return () => control.isConnected && pointer(control, 'pointerup', value);
    }
    input.focus();
    if (control.kind === 'own') {
      control.control.begin('keyboard');
      control.control.update(value);
    } else {
      input.value = value;
      input.dispatchEvent(new InputEvent('input', { ...BUBBLING, inputType: 'insertText' }));
    }
    return () => input.blur();
  },

  press(control, key) {
    if (control.kind === 'native' || control.kind === 'own') inputOf(control).focus();
    inputOf(control).dispatchEvent(new KeyboardEvent('keydown', { ...BUBBLING, key }));
  },
};
