import 'detent/slider';
import { mapBinding } from 'detent/core';
import { userEdit } from 'detent/testing';
import { atom, createStore as jotaiStore } from 'jotai/vanilla';
import { legacy_createStore as reduxStore } from 'redux';
import { BehaviorSubject, ReplaySubject } from 'rxjs';
import { createSignal, observable } from 'solid-js/dist/solid.cjs';
import { nextTick, ref, watch } from 'vue';
import { createStore as zustandStore } from 'zustand/vanilla';
import LINES from './sources.js';

const mount = () => document.body.appendChild(document.createElement('dt-slider'));

/** For each library: the names that the manual's line uses, what a user might pass whole, and a way to read and write. */
const LIBRARIES = {
  Vue() {
    const volume = ref(10);
    return [{ volume, watch }, volume, () => volume.value, (value) => Object.assign(volume, { value })];
  },
  Jotai() {
    const [volume, store] = [atom(10), jotaiStore()];
    return [{ volume, store }, volume, () => store.get(volume), (value) => store.set(volume, value)];
  },
  Redux() {
    const store = reduxStore((state, { volume }) => (volume === undefined ? state : { volume }), { volume: 10 });
    const setVolume = (volume) => ({ type: 'volume', volume });
    return [{ store, setVolume }, store, () => store.getState().volume, (value) => store.dispatch(setVolume(value))];
  },
  Zustand() {
    const store = zustandStore(() => ({ volume: 10 }));
    return [{ store }, store, () => store.getState().volume, (volume) => store.setState({ volume })];
  },
  Solid() {
    const [volume, setVolume] = createSignal(10);
    return [{ volume, setVolume, observable }, volume, volume, setVolume];
  },
};

test.each(Object.keys(LIBRARIES))(
  "%s: the manual's line works both ways, and the bare thing is refused",
  async (name) => {
    const [names, bare, read, write] = LIBRARIES[name]();
    const slider = mount();
    const [warn, warnings] = [console.warn, []];
    console.warn = (message) => warnings.push(message);
    slider.bind(bare);
    console.warn = warn;
    expect(warnings).toEqual([expect.stringContaining('; write { get: () => ')]);
    expect(() => mapBinding(bare, { get: Number })).toThrow('; write { get: () => ');

    const untie = slider.bind(new Function(...Object.keys(names), `return ${LINES[name]}`)(...Object.values(names)));
    expect(slider.value).toBe(10);
    await userEdit(slider, 70);
    expect([read(), slider.value]).toEqual([70, 70]);
    write(30);
    await nextTick();
    expect(slider.value).toBe(30);
    untie();
    write(40);
    await nextTick();
    expect(slider.value).toBe(30);
  },
);

test('an RxJS subject works both ways, and its observable one way', async () => {
  for (const subject of [new BehaviorSubject(0), new ReplaySubject(1)]) {
    const [slider, follower] = [mount(), mount()];
    subject.next(10);
    slider.bind(subject);
    follower.bind(subject.asObservable());
    expect([slider.value, follower.value]).toEqual([10, 10]);
    await userEdit(slider, 70);
    await userEdit(follower, 20);
    expect([slider.value, follower.value]).toEqual([70, 70]);
    slider.remove();
    follower.remove();
    expect(subject.observed).toBe(false);
  }
});
