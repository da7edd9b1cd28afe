import { batch, computed, effect, signal } from '@preact/signals-core';
import { derived, get, readable, writable } from 'svelte/store';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { optionSchema } from '../options/options.js';
import { SliderModel } from '../slider/model.js';
import { sliderOptions } from '../slider/options.js';
import { mapBinding, withDefault } from './adapters.js';

let warnings = [];
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
});
afterEach(() => vi.restoreAllMocks());

/** A slider in a page, tied to a source. */
function bound(source, options = {}) {
  const changes = [];
  const slider = { changes, onChange() {} };
  const model = new SliderModel('test', optionSchema(sliderOptions), {
    render() {},
    setDisabled: (disabled) => model.setOption('disabled', disabled),
    emit(type, { value }) {
      if (type !== 'change') return;
      changes.push(value);
      slider.onChange();
    },
  });
  for (const [name, value] of Object.entries(options)) model.setOption(name, value);
  model.connect();
  const hold = (...values) => {
    model.edit.begin('pointer');
    for (const value of values) model.moveTo(value, 'pointer');
  };
  const drag = (...values) => {
    hold(...values);
    model.edit.end();
  };
  return Object.assign(slider, { model, edit: model.edit, hold, drag, unbind: model.bind(source) });
}

const settled = () => new Promise((resolve) => setImmediate(resolve));

/** Each kind of source, with a way to read and write it from outside, and whether anything listens to it. */
const kinds = {
  'a Preact signal'() {
    const state = { watched: false };
    const watch = (watched) => () => Object.assign(state, { watched });
    const source = signal(20, { watched: watch(true), unwatched: watch(false) });
    return { source, state, read: () => source.value, write: (value) => Object.assign(source, { value }) };
  },
  'a Svelte store'() {
    const state = { watched: false };
    const source = writable(20, () => {
      state.watched = true;
      return () => Object.assign(state, { watched: false });
    });
    return { source, state, read: () => get(source), write: source.set };
  },
  'accessors with an object that unsubscribes'() {
    const { source: store, ...rest } = kinds['a Svelte store']();
    const subscribe = (listener) => ({ unsubscribe: store.subscribe(() => listener()) });
    return { ...rest, source: { get: rest.read, set: store.set, subscribe } };
  },
};

describe.each(Object.entries(kinds))('%s', (_name, make) => {
  test('is given each commit once, and its own changes are no events and are not written back', () => {
    const { source, write } = make();
    const heard = [];
    const [one, other] = [bound(source), bound(source, { max: 50 })];
    source.subscribe(() => heard.push(source.get?.() ?? source.value ?? get(source)));
    one.drag(40, 60);
    expect([one.edit.value, other.edit.value]).toEqual([60, 50]);
    write(30);
    expect([one.edit.value, other.edit.value]).toEqual([30, 30]);
    expect([heard, one.changes, other.changes]).toEqual([[20, 60, 30], [60], []]);
  });

  test('does not move the thumb during a drag, and is where a cancel returns to', () => {
    const { source, write, read } = make();
    const { edit, hold } = bound(source);
    hold(40);
    write(10);
    expect(edit.value).toBe(40);
    edit.cancel();
    expect([edit.value, read()]).toEqual([10, 10]);
  });

  test('is listened to only while the control is in the page and tied', () => {
    const { source, state, write, read } = make();
    const { model, edit, hold, drag, unbind } = bound(source);
    hold(40);
    model.disconnect();
    expect([read(), state.watched]).toEqual([40, false]);
    write(70);
    expect(edit.value).toBe(40);
    model.connect();
    expect([edit.value, state.watched]).toEqual([70, true]);
    unbind();
    drag(5);
    model.disconnect();
    model.connect();
    expect([edit.value, read(), state.watched]).toEqual([5, 70, false]);
  });

  test('is let go when another takes its place', () => {
    const [first, second] = [make(), make()];
    const { model, drag, unbind } = bound(first.source);
    model.bind(second.source);
    unbind();
    drag(60);
    expect([first.state.watched, first.read(), second.state.watched, second.read()]).toEqual([false, 20, true, 60]);
  });

  test('keeps a newer value when the save of a removed control fails', async () => {
    for (const [newer, kept] of [
      [70, 70],
      [60, 20],
    ]) {
      const { source, read, write } = make();
      const { model, drag } = bound(source, { save: () => Promise.reject(new Error('Down')) });
      drag(60);
      model.disconnect();
      write(newer);
      await settled();
      expect(read()).toBe(kept);
    }
  });

  test('follows a rollback and a reset', async () => {
    const { source, read } = make();
    const { model, edit, drag } = bound(source, { save: () => Promise.reject(new Error('Down')) });
    drag(60);
    expect(read()).toBe(60);
    await settled();
    expect([edit.value, read()]).toEqual([20, 20]);
    model.reset();
    expect([edit.value, read()]).toEqual([50, 50]);
  });
});

test.each(['live', 'release'])('a source with no setter stays the truth under %s', (commit) => {
  const sources = [computed(() => 20), readable(20), derived(writable(10), (half) => half * 2), { get: () => 20 }];
  for (const source of [...sources, mapBinding(signal(2), { get: (tens) => tens * 10 })]) {
    const { edit, changes, hold } = bound(source, { commit });
    hold(60);
    expect(edit.value).toBe(60);
    edit.end();
    expect([edit.value, changes, warnings]).toEqual([20, [60], []]);
  }
});

test('a change handler can update a one-way source, or overrule the value', () => {
  const base = signal(20);
  const oneWay = bound(computed(() => base.value));
  oneWay.onChange = () => Object.assign(base, { value: oneWay.edit.value });
  oneWay.drag(60);
  const twoWay = bound(signal(20));
  twoWay.onChange = () => twoWay.model.write(10);
  twoWay.drag(60);
  expect([oneWay.edit.value, twoWay.edit.value]).toEqual([60, 10]);
});

test.each(['live', 'release'])('what a source rounds or refuses is shown when the drag ends, under %s', (commit) => {
  const whole = signal(3);
  const mapping = { get: (stored) => stored, set: (shown) => (shown > 8 ? whole.value : Math.round(shown)) };
  const { edit, hold } = bound(mapBinding(whole, mapping), { commit, step: 'any' });
  for (const [dragged, kept] of [
    [3.25, 3],
    [5.75, 6],
    [9.5, 6],
  ]) {
    hold(dragged);
    expect(edit.value).toBe(dragged);
    edit.end();
    expect([edit.value, whole.value]).toEqual([kept, kept]);
  }
});

describe('a source that takes values later', () => {
  function slow(returnsPromise) {
    const store = writable(20);
    const queue = [];
    const set = (value) => {
      const promise = new Promise((resolve, reject) => {
        queue.push((stored = value) => (stored instanceof Error ? reject(stored) : resolve(store.set(stored))));
      });
      return returnsPromise ? promise : undefined;
    };
    const arrive = (stored) => settled(queue.shift()(stored));
    return { source: { subscribe: store.subscribe, set }, store, queue, arrive };
  }

  test('never moves the thumb back if its setter returns a promise', async () => {
    const { source, store, queue, arrive } = slow(true);
    const { model, drag, changes } = bound(withDefault(source, 0), { commit: 'live' });
    const shown = new Set();
    drag(30, 40);
    drag(50);
    model.subscribe(({ value }) => shown.add(value));
    while (queue.length) await arrive();
    expect([[...shown], changes, get(store)]).toEqual([[50], [30, 40, 50], 50]);
    store.set(30);
    expect([...shown]).toEqual([50, 30]);
  });

  test('has the last word once the promise settles, and news gets through meanwhile', async () => {
    const { source, store, arrive } = slow(true);
    const { edit, drag, unbind } = bound(source);
    drag(60);
    await arrive(20);
    expect(edit.value).toBe(20);
    drag(60);
    store.set(5);
    expect(edit.value).toBe(5);
    await arrive(new Error('Offline'));
    expect([edit.value, warnings]).toEqual([5, ['test: bind cannot use "value": its source failed: Offline']]);
    drag(60);
    unbind();
    await arrive(5);
    expect(edit.value).toBe(60);
  });

  test('with no promise, neither fights a drag with late echoes nor loses its end', async () => {
    const { source, store, queue, arrive } = slow(false);
    const { edit, hold } = bound(source, { commit: 'live' });
    hold(30, 40, 50);
    await arrive();
    expect(edit.value).toBe(50);
    edit.end();
    while (queue.length) await arrive();
    expect([edit.value, get(store)]).toEqual([50, 50]);
  });
});

test('a stream that tells only of later values is followed', () => {
  const listeners = [];
  const subscribe = (listener) => {
    listeners.push(listener);
    return () => {};
  };
  const { edit } = bound({ subscribe });
  listeners[0](70);
  expect(edit.value).toBe(70);
});

test.each(['get', 'set', 'subscribe', 'unsubscribe'])('a source whose %s throws gives one warning', async (broken) => {
  const part = (name, result) => () => {
    if (name === broken) throw new Error('Broken');
    return result;
  };
  const source = { get: part('get', 20), set: part('set'), subscribe: part('subscribe', part('unsubscribe')) };
  const { model, drag, changes } = bound(source, { save: () => Promise.reject(new Error('Down')) });
  drag(60);
  await settled();
  model.reset();
  model.disconnect();
  expect([changes, warnings]).toEqual([[60], ['test: bind cannot use "value": its source failed: Broken']]);
});

test('what cannot be bound or shown gives a warning and leaves the control working', () => {
  const level = signal(20);
  const { model, edit, drag } = bound(level);
  model.bind(7)();
  model.bind(signal(1), 'max')();
  level.value = 'loud';
  expect(edit.value).toBe(20);
  drag(60);
  expect(level.value).toBe(60);
  expect(warnings).toEqual([
    'test: bind cannot use 7: expected a signal, a store, or an object with get()',
    expect.stringContaining('expected the property value or disabled'),
    expect.stringContaining('value cannot use "loud"'),
  ]);
});

test('an effect that binds does not come to depend on the signal, and a batch holds nothing up', () => {
  const level = signal(20);
  const sliders = [];
  const stop = effect(() => void sliders.push(bound(level)));
  batch(() => sliders[0].drag(60));
  stop();
  expect([sliders.length, sliders[0].edit.value, level.value]).toEqual([1, 60, 60]);
});

test('the adapters convert both ways, and stack', () => {
  const gain = writable(null);
  const percent = mapBinding(withDefault(gain, 0.5), { get: (ratio) => ratio * 100, set: (shown) => shown / 100 });
  const { edit, drag } = bound(percent);
  expect([edit.value, get(gain)]).toEqual([50, null]);
  drag(0);
  expect([edit.value, get(gain)]).toEqual([0, 0]);
  gain.set(undefined);
  expect(edit.value).toBe(50);
});

test('the adapters name what they cannot use', () => {
  expect(() => withDefault(null, 1)).toThrow(
    new TypeError('withDefault: source cannot use null: expected a signal, a store, or an object with get()'),
  );
  expect(() => mapBinding(5, { get: Number })).toThrow('mapBinding: source cannot use 5');
  for (const mapping of [undefined, {}, { get: Number, set: 1 }]) {
    expect(() => mapBinding(signal(1), mapping)).toThrow(/^mapBinding: mapping cannot use .*expected the functions/);
  }
});
