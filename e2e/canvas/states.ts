/** The painters' names, without `Painter`. */
export const PAINTERS = ['default', 'material', 'fluent', 'cupertino'];

const marks = [{ value: 0, label: 'Off' }, { value: 50, label: 'Half' }, { value: 100, label: 'Full' }, 75];
const pointerOn = (widget, type, { x, y, width, height }) =>
  widget.handleEvent({ type, x: x + width / 2, y: y + height / 2 });
const onThumb = (type) => (widget) => pointerOn(widget, type, widget.bounds);
const onButton = (type, index) => (widget) => pointerOn(widget, type, widget.describe().controls.at(index).bounds);
const key = (key) => (widget) => {
  for (const type of ['keydown', 'keyup']) widget.handleEvent({ type, key });
};
const focus = (index) => (widget) => Object.assign(widget, { focused: true, activeControl: index });
const worded = { label: 'Volume', hint: 'Of all speakers', showValue: 'text', marks };

/** Each state of a slider: its options, and the input that brings it there. */
export const STATES = {
  resting: [{}],
  hovered: [{}, onThumb('pointermove')],
  pressed: [{}, onThumb('pointerdown')],
  focused: [{}, focus(0)],
  disabled: [{ ...worded, disabled: true }],
  worded: [worded],
  range: [{ value: [0, 30, 100], step: 10, ticks: true, showValue: 'tooltip' }, focus(1)],
  centred: [{ value: 20, origin: 'center', step: 'any', ticks: true }],
  unanswered: [{ value: null, label: 'Score', showValue: 'text' }, focus(0)],
  pending: [{ commit: 'confirm' }, key('PageUp'), focus(2)],
  'over Discard': [{ commit: 'confirm' }, key('PageUp'), onButton('pointerdown', -2)],
  'over Apply': [{ commit: 'confirm', actions: 'overlay' }, key('End'), onButton('pointerdown', -1)],
  saving: [{ save: () => new Promise(() => {}) }, key('PageUp')],
  failed: [{ ...worded, save: () => Promise.reject(new Error('Offline')) }, key('PageUp')],
};

/** A slider in one of the states, at its natural size. */
export async function inState({ SliderWidget }, name, options, constraints) {
  const [own, ...steps] = STATES[name];
  const widget = new SliderWidget({ ...own, ...options });
  widget.bounds = { x: 0, y: 0, ...widget.layout(constraints) };
  for (const step of steps) step(widget);
  await new Promise((resolve) => setTimeout(resolve, 0));
  return widget;
}
