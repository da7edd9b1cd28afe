import { createCanvas } from '@napi-rs/canvas';
import { computed, signal } from '@preact/signals-core';
import { writable } from 'svelte/store';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { defaultPainter, materialPainter, SliderWidget, WidgetEvent } from '../index.js';

// With the default painter the thumb travels from x = 14 to x = 214: two pixels for each step.
const bounds = { x: 0, y: 0, width: 228, height: 40 };
const context = createCanvas(228, 120).getContext('2d');

function slider(options = {}) {
  const changes = [];
  const widget = new SliderWidget({ value: 20, bounds, onChange: (value) => changes.push(value), ...options });
  const pointer = (type, value, more) => widget.handleEvent({ type, x: 14 + 2 * value, y: 20, ...more });
  const click = (value, more) => ['pointerdown', 'pointerup'].map((type) => pointer(type, value, more));
  const press = (key) => ['keydown', 'keyup'].map((type) => widget.handleEvent({ type, key }))[0];
  return { widget, changes, pointer, click, press };
}

function painted(widget) {
  const paintSlider = vi.fn();
  widget.painter = { metrics: defaultPainter.metrics, paintSlider };
  widget.draw(context);
  return paintSlider.mock.lastCall?.[1];
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe('layout', () => {
  test('fills the length offered, takes 200 px of an unbounded one, and obeys the limits', () => {
    const layout = (options, constraints) => Object.values(new SliderWidget(options).layout(constraints));
    expect(layout({}, { maxWidth: 340, maxHeight: 500 })).toEqual([340, 28]);
    expect(layout({}, { maxWidth: Infinity })).toEqual([200, 28]);
    expect(layout({}, { minWidth: 260, minHeight: 44 })).toEqual([260, 44]);
    expect(layout({ padding: 6 }, { maxWidth: 90 })).toEqual([90, 40]);
    expect(layout({ painter: materialPainter }, { maxHeight: 30 })).toEqual([200, 30]);
    expect(layout({ orientation: 'vertical' }, { maxWidth: 90, maxHeight: 340 })).toEqual([28, 340]);
  });

  test.each(['horizontal', 'vertical'])('at its own size a %s slider shows all its text whole', (orientation) => {
    const marks = [{ value: 50, label: 'Half' }];
    const widget = new SliderWidget({ orientation, label: 'Gain', hint: 'Before the fader', showValue: 'text', marks });
    widget.bounds = { x: 0, y: 0, ...widget.layout() };
    expect(painted(widget).captions.map(({ text }) => text)).toEqual(['Gain', 'Before the fader', 'Half', '50']);
  });
});

describe('input', () => {
  test('consumes and marks only what is meant for it', () => {
    const { widget, changes } = slider();
    const outside = new WidgetEvent({ type: 'pointerdown', x: 114, y: 60 });
    const taken = new WidgetEvent({ type: 'pointerdown', x: 114, y: 20, handledBy: true });
    const letter = new WidgetEvent({ type: 'keydown', key: 'a' });
    const press = new WidgetEvent({ type: 'pointerdown', x: 114, y: 20 });
    const consumed = [outside, taken, letter, press].map((event) => widget.handleEvent(event));
    expect(consumed).toEqual([false, false, false, true]);
    expect([outside.handledBy, letter.handledBy, press.handledBy]).toEqual([null, null, widget]);
    widget.handleEvent({ type: 'pointerup', x: 900, y: 900 });
    expect(changes).toEqual([100]);
  });

  test('a press on a text, or beside the buttons, moves no thumb', () => {
    const texts = { label: 'Gain', hint: 'In percent', showValue: 'text', commit: 'confirm' };
    const { widget, click } = slider({ ...texts, bounds: { ...bounds, height: 96 } });
    for (const y of [6, 58, 80]) click(90, { y });
    expect(widget.value).toBe(20);
    click(90, { y: 48 });
    click(5, { y: 80 });
    expect(widget.value).toBe(90);

    const beside = slider({ showValue: 'text' });
    beside.click(103);
    expect(beside.changes).toEqual([]);
  });

  test('a finger changes nothing until it goes along the track or taps', () => {
    const { changes, pointer, click } = slider();
    const touch = { pointerType: 'touch' };
    pointer('pointerdown', 70, touch);
    expect(pointer('pointermove', 70, { ...touch, y: 35 })).toBe(false);
    pointer('pointerup', 70, touch);
    click(80, touch);
    expect(changes).toEqual([80]);
  });

  test('a cancelled pointer and being hidden both take a drag back', () => {
    const { widget, changes, pointer } = slider();
    pointer('pointerdown', 60);
    pointer('pointercancel', 60);
    pointer('pointerdown', 60);
    widget.visible = false;
    expect([pointer('pointerup', 60), widget.value, widget.focusable, changes]).toEqual([false, 20, false, []]);
    expect(painted(widget)).toBeUndefined();
  });

  test('the wheel steps a focused slider under the pointer, and commits at rest', () => {
    const { widget, changes, pointer } = slider({ wheel: true });
    const turn = (y) => pointer('wheel', 50, { y, wheelY: -1 });
    expect(turn(20)).toBe(false);
    widget.focused = true;
    expect([turn(20), turn(20), turn(90), changes]).toEqual([true, true, false, []]);
    vi.runAllTimers();
    expect(changes).toEqual([22]);
  });

  test.each([
    ['close', (widget) => widget.handleEvent({ type: 'close' })],
    ['unmount', (widget) => widget.unmount()],
    ['flush', (widget) => widget.flush()],
    ['blur', (widget) => (widget.focused = false)],
  ])('%s makes a waiting commit once, but not under confirm', (_, lastChance) => {
    for (const commit of ['debounce', 'confirm']) {
      const { widget, changes, click } = slider({ commit });
      click(60);
      lastChance(widget);
      const atOnce = [...changes];
      vi.runAllTimers();
      const expected = commit === 'confirm' ? [] : [60];
      expect([atOnce, changes, widget.value]).toEqual([expected, expected, 60]);
    }
  });
});

describe('sources', () => {
  test('functions are read at every draw, and ask for no frame', () => {
    const app = { level: 10, locked: false };
    const onChange = (value) => (app.level = value);
    const { widget, click } = slider({ value: () => app.level, disabled: () => app.locked, onChange });
    click(60);
    expect(painted(widget)).toMatchObject({ values: [60], disabled: false });
    const invalidate = vi.fn();
    widget.mount(invalidate);
    Object.assign(app, { level: 70, locked: true });
    widget.draw(context);
    expect(widget.painter.paintSlider.mock.lastCall[1]).toMatchObject({ values: [70], disabled: true });
    expect(invalidate).not.toHaveBeenCalled();
  });

  test('a function that is read during a drag does not fight the thumb', () => {
    let time = 10;
    const { widget, changes, pointer } = slider({ value: () => time++ });
    pointer('pointerdown', 80);
    expect(painted(widget).values).toEqual([80]);
    pointer('pointerup', 80);
    expect(changes).toEqual([80]);
  });

  test('a signal gets the commits, and a computed one stays the truth', () => {
    const level = signal(10);
    const two = slider({ value: level });
    two.pointer('pointerdown', 60);
    expect(level.value).toBe(10);
    two.pointer('pointerup', 60);
    const one = slider({ value: computed(() => level.value / 2) });
    one.click(90);
    expect([level.value, one.changes, one.widget.value]).toEqual([60, [90], 30]);
  });

  test('it listens to a store only while mounted, and a constant takes the place of the store', () => {
    let listeners = 0;
    const store = writable(10, () => {
      listeners++;
      return () => listeners--;
    });
    const { widget } = slider({ value: store });
    const invalidate = vi.fn();
    expect(listeners).toBe(0);
    widget.mount(invalidate);
    store.set(30);
    expect([listeners, widget.value, invalidate.mock.calls.length]).toEqual([1, 30, 1]);
    widget.unmount();
    expect(listeners).toBe(0);
    widget.value = 5;
    store.set(40);
    expect(widget.value).toBe(5);
  });
});

test('a painter is told the whole state, and the context is left as it was', () => {
  const colors = { thumb: 'gold' };
  const { widget, pointer } = slider({ value: [20, 60], max: 200, marks: [50], colors, origin: 'center' });
  pointer('pointerdown', 40);
  expect(painted(widget)).toMatchObject({
    values: [20, 80],
    fractions: [0.1, 0.4],
    min: 0,
    max: 200,
    origin: 0.5,
    hovered: true,
    dragging: true,
    focused: true,
    activeThumb: 1,
    disabled: false,
    pending: true,
    bounds,
    orientation: 'horizontal',
    marks: [{ value: 50, fraction: 0.25 }],
    colors,
  });
  widget.painter = { metrics: {}, paintSlider: (context) => context.translate(5, 5) };
  widget.draw(context);
  expect(context.getTransform().isIdentity).toBe(true);
});

test("a painter's metrics decide where a press lands", () => {
  const { widget, changes } = slider({ painter: { metrics: { inset: 50, thumbRadius: 2 }, paintSlider() {} } });
  for (const type of ['pointerdown', 'pointerup']) widget.handleEvent({ type, x: 82, y: 20 });
  expect(changes).toEqual([25]);
});

test('a failed save rolls back and is announced', async () => {
  const onSaveError = vi.fn();
  const { widget, press } = slider({ save: () => Promise.reject('offline'), onSaveError });
  press('End');
  expect(widget.describe()).toMatchObject({ controls: [{ busy: true }], alert: '' });
  await vi.runAllTimersAsync();
  expect(onSaveError).toHaveBeenCalledWith(20, expect.objectContaining({ error: 'offline' }));
  expect(widget.describe()).toMatchObject({ controls: [{ value: 20, busy: false }], alert: 'Not saved' });
});

test('an unusable option gives one warning that names it, and the slider goes on working', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const bad = { painter: 'material', colors: { fill: 'red' }, padding: -1, step: 'wide', colour: 'red' };
  const { widget, changes, click } = slider(bad);
  widget.bounds = { x: 0, y: 0, width: Number.NaN, height: 1 };
  click(60);
  const names = warn.mock.calls.map(([message]) => /^SliderWidget: (\w+) cannot use /.exec(message)?.[1]);
  expect([names, changes]).toEqual([[...Object.keys(bad), 'bounds'], [60]]);
});

const END = [
  { type: 'keydown', key: 'End' },
  { type: 'keyup', key: 'End' },
];

test("a widget with a function holds the user's value while its handler's promise is open", async () => {
  const answers = [];
  const widget = new SliderWidget({ value: () => 50, onChange: () => new Promise((done) => answers.push(done)) });
  for (const event of END) widget.handleEvent(event);
  expect(widget.value).toBe(100);
  await answers[0]();
  await Promise.resolve();
  expect(widget.value).toBe(50);
});

test('a widget keeps a value that failed, offers Retry, and hands over what waits when its page closes', async () => {
  const calls = [];
  const save = (value, { record, closing }) =>
    new Promise((...settle) => calls.push({ value, record, closing, settle }));
  const widget = new SliderWidget({
    value: 50,
    record: 7,
    failure: 'keep',
    bounds: { x: 0, y: 0, width: 400, height: 40 },
    save,
  });
  const failed = new Promise((done) => Object.assign(widget, { onSaveError: done }));
  for (const event of END) widget.handleEvent(event);
  calls[0].settle[1](new Error('Down'));
  await failed;
  expect([
    widget.value,
    widget
      .describe()
      .controls.slice(1)
      .map(({ name }) => name),
  ]).toEqual([100, ['Discard', 'Retry']]);
  widget.activate(2);
  widget.handleEvent({ type: 'keydown', key: 'Home' });
  widget.handleEvent({ type: 'close' });
  expect(calls.slice(1)).toMatchObject([
    { value: 100, record: 7, closing: false },
    { value: 0, closing: true },
  ]);
});
