import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WidgetEvent } from '../input/widget-event.js';
import { optionSchema } from '../options/options.js';
import { SliderGestures } from './gestures.js';
import { SliderModel } from './model.js';
import { sliderOptions } from './options.js';
import { toList } from './thumb-model.js';

const TRACK = { from: { x: 0, y: 0 }, to: { x: 400, y: 0 }, thumbRadius: 10 };
const RUNS = { seed: 20261221, numRuns: 1500 };
const KEYS = ['ArrowLeft', 'ArrowRight', 'PageUp', 'PageDown', 'Home', 'End', 'Escape', 'Enter'];

// All numbers are whole hundredths, so that the checks can do their own arithmetic in integers.
const hundredths = (min, max) => fc.integer({ min, max }).map((count) => count / 100);
const count = (value) => Math.round(value * 100);

const setups = fc.record({
  min: hundredths(-300, 100),
  max: hundredths(400, 2000),
  step: fc.constantFrom(0.01, 0.07, 0.1, 0.25, 1),
  minGap: fc.constantFrom(0, 0, 0.07, 0.5),
  collision: fc.constantFrom('stop', 'push', 'swap'),
  commit: fc.constantFrom('live', 'release', 'debounce', 'throttle', 'confirm'),
  dragRange: fc.boolean(),
  doubleClick: fc.constantFrom('none', 'reset'),
  wheel: fc.constant(true),
});
const number = hundredths(-500, 2500);
const values = fc.oneof(number, fc.array(number, { minLength: 1, maxLength: 4 }), fc.constant(null));

const pointer = (type) =>
  fc.record({
    type: fc.constant(type),
    x: fc.integer({ min: -40, max: 440 }),
    y: fc.constantFrom(0, 0, 0, 30),
    pointerId: fc.constantFrom(1, 1, 1, 2),
    pointerType: fc.constantFrom('mouse', 'mouse', 'touch'),
    shift: fc.constantFrom(false, false, true),
  });
const userSteps = [
  ...['pointerdown', 'pointermove', 'pointermove', 'pointerup', 'pointercancel'].map(pointer),
  fc.record({ type: fc.constantFrom('keydown', 'keydown', 'keyup'), key: fc.constantFrom(...KEYS) }),
  fc.record({ type: fc.constant('wheel'), wheelY: fc.constantFrom(-2, -0.3, 0.3, 1) }),
  fc.record({ call: fc.constant('adjust'), input: number }),
  fc.record({ call: fc.constant('wait'), input: fc.integer({ min: 1, max: 500 }) }),
  fc.record({ call: fc.constantFrom('apply', 'discard', 'blur') }),
];
const codeSteps = [
  fc.record({ call: fc.constant('write'), input: values }),
  fc.record({ call: fc.constant('echo'), input: fc.nat(3) }),
  fc.record({ call: fc.constant('max'), input: hundredths(400, 2000) }),
  fc.record({ call: fc.constant('disabled'), input: fc.boolean() }),
  fc.record({
    call: fc.constant('commit'),
    input: fc.constantFrom('live', 'release', 'debounce', 'throttle', 'confirm'),
  }),
];
const sequences = (...steps) => fc.array(fc.oneof(...steps), { maxLength: 40, size: 'max' });

function rig(setup, value, onEvent) {
  const inputs = [];
  const view = {
    render() {},
    setDisabled() {},
    emit(type, detail) {
      if (type === 'input') inputs.push(detail.value);
      onEvent(type, detail, inputs);
    },
  };
  const model = new SliderModel('test', optionSchema(sliderOptions), view);
  const gestures = new SliderGestures(model);
  for (const [name, input] of Object.entries(setup)) model.setOption(name, input);
  model.write(value);
  model.focused = true;
  const calls = {
    adjust: (input) => gestures.adjust(input),
    wait: (input) => vi.advanceTimersByTime(input),
    apply: () => model.apply(),
    discard: () => model.discard('api'),
    blur: () => gestures.blur(),
    write: (input) => model.write(input),
    echo: (age) => inputs.length > age && model.write(inputs.at(-1 - age)),
  };
  function run({ call, input, ...event }) {
    if (!call) gestures.handle(new WidgetEvent({ ...event, time: Date.now() }), TRACK);
    else if (calls[call]) calls[call](input);
    else model.setOption(call, input);
  }
  function comeToRest() {
    for (const pointerId of [1, 2]) run({ type: 'pointerup', pointerId, x: 200 });
    gestures.blur();
    if (model.offer || model.confirms) model.apply();
    vi.runAllTimers();
  }
  return { model, run, comeToRest };
}

function isLegal(value, { min, max, step, minGap }) {
  return toList(value).every((each, index, all) => {
    const isExact = Object.is(each, count(each) / 100 + 0);
    const keepsGap = index === 0 || count(each) - count(all[index - 1]) >= count(minGap);
    return isExact && keepsGap && each >= min && each <= max && (count(each) - count(min)) % count(step) === 0;
  });
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('whatever the user and the code do, values are legal and each change is the last input, once', () => {
  const property = fc.property(setups, values, sequences(...userSteps, ...codeSteps), (setup, value, steps) => {
    let gesturesOpen = 0;
    let owed = false;
    const { model, run, comeToRest } = rig(setup, value, (type, detail, inputs) => {
      gesturesOpen += { editstart: 1, editend: -1 }[type] ?? 0;
      expect([0, 1]).toContain(gesturesOpen);
      if (type === 'input' || type === 'change') expect(detail.value).not.toEqual(detail.previous);
      if (type === 'input') owed = true;
      if (type !== 'change') return;
      expect(detail.value).toEqual(inputs.at(-1));
      expect(owed, 'a change with neither an input nor a write since the last').toBe(true);
      owed = false;
    });
    for (const step of steps) {
      run(step);
      owed ||= /write|echo/.test(step.call);
      if (!isLegal(model.edit.value, model.options) || !isLegal(model.edit.committed, model.options)) return false;
    }
    comeToRest();
    expect([gesturesOpen, model.edit.pending, vi.getTimerCount()]).toEqual([0, false, 0]);
    return true;
  });
  fc.assert(property, RUNS);
});

test('an application that keeps only what change tells it ends with the value shown', () => {
  const property = fc.property(setups, values, sequences(...userSteps), (setup, value, steps) => {
    let stored = null;
    const { model, run, comeToRest } = rig(setup, value, (type, detail) => {
      if (type !== 'change') return;
      expect(detail.previous).toEqual(stored);
      stored = detail.value;
    });
    stored = model.edit.value;
    steps.forEach(run);
    comeToRest();
    expect(model.edit.value).toEqual(stored);
  });
  fc.assert(property, RUNS);
});

test('echoes of a drag, however late, neither move the thumb nor swallow the commit', () => {
  const moves = fc.array(fc.tuple(fc.integer({ min: 20, max: 400 }), fc.nat(4)), { minLength: 1, maxLength: 12 });
  const property = fc.property(fc.constantFrom('release', 'debounce'), moves, (commit, moves) => {
    const changes = [];
    const { model, run } = rig({ commit, max: 400 }, 0, (type, { value }) => type === 'change' && changes.push(value));
    run({ type: 'pointerdown', x: 0 });
    for (const [x, age] of moves) {
      run({ type: 'pointermove', x });
      run({ call: 'echo', input: age });
      expect(model.edit.value).toBe(x);
    }
    const [x] = moves.at(-1);
    run({ type: 'pointerup', x });
    model.apply();
    expect(changes).toEqual([x]);
  });
  fc.assert(property, RUNS);
});
