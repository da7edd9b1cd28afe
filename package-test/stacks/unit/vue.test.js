import { userEdit } from 'detent/testing';
import { Dial, Entry, Group, Pad, Slider } from 'detent/vue';
import { createApp, h, nextTick, reactive } from 'vue';

// Jest's own ESM loads the build of Vue that expects these from a bundler.
for (const flag of ['OPTIONS_API', 'PROD_DEVTOOLS', 'PROD_HYDRATION_MISMATCH_DETAILS'])
  globalThis[`__VUE_${flag}__`] ??= flag === 'OPTIONS_API';

const $ = (selector) => document.querySelector(selector);
let app;

function mount(render) {
  app = createApp({ render });
  app.mount(document.body.appendChild(document.createElement('form')));
  return $('form').firstElementChild;
}

/** What `v-model` compiles to. */
const model = (state, name, keep = (value) => value) => ({
  modelValue: state[name],
  'onUpdate:modelValue': (value) => {
    state[name] = keep(value);
    state.updates++;
  },
});

afterEach(() => {
  app.unmount();
  document.body.replaceChildren();
});

test('v-model follows what is shown, once, and .lazy follows commits', async () => {
  const state = reactive({ shown: [20, 80], kept: 1, updates: 0 });
  const slider = mount(() => [
    h(Slider, { ...model(state, 'shown'), commit: 'confirm' }),
    h(Entry, { ...model(state, 'kept'), modelModifiers: { lazy: true }, type: 'number', commit: 'confirm' }),
  ]);
  await userEdit(slider, [30, 60]);
  expect([state.shown, slider.committedValue]).toEqual([
    [30, 60],
    [20, 80],
  ]);
  slider.discard();
  await userEdit($('dt-entry'), 5);
  expect(state).toEqual({ shown: [20, 80], kept: 1, updates: 2 });

  await userEdit(slider, [10, 60]);
  slider.apply();
  $('dt-entry').apply();
  await userEdit($('dt-entry'), 5);
  expect(state).toEqual({ shown: [10, 60], kept: 5, updates: 4 });
  state.shown[0] = 0;
  await nextTick();
  expect([slider.value, slider.pending]).toEqual([[0, 60], false]);
});

test('a dial and a pad have v-model too', async () => {
  const state = reactive({ angle: 10, place: [10, 20] });
  const dial = mount(() => [h(Dial, model(state, 'angle')), h(Pad, model(state, 'place'))]);
  expect([dial.value, $('dt-pad').value]).toEqual([10, [10, 20]]);
  await userEdit(dial, 70);
  await userEdit($('dt-pad'), [70, 30]);
  expect([state.angle, state.place]).toEqual([70, [70, 30]]);
});

test('the model has the last word, and is waited for', async () => {
  const state = reactive({ capped: 60, slow: 10 });
  let answer;
  const answered = new Promise((resolve) => {
    answer = resolve;
  });
  const later = (slow) => answered.then(() => Object.assign(state, { slow }));
  const capped = mount(() => [
    h(
      Slider,
      model(state, 'capped', (value) => Math.min(value, 60)),
    ),
    h(Slider, { id: 'slow', modelValue: state.slow, 'onUpdate:modelValue': later }),
  ]);
  await userEdit(capped, 90);
  expect(capped.value).toBe(60);
  await userEdit($('#slow'), 30);
  expect([$('#slow').value, state.slow]).toEqual([30, 10]);
  answer();
  await userEdit(capped, 20);
  expect([$('#slow').value, state.slow, state.capped]).toEqual([30, 30, 20]);
});

test('a failed save, a reset and a last commit all reach the model', async () => {
  const state = reactive({
    volume: 10,
    title: 'Lamp',
    isShown: true,
    save: () => Promise.reject(new Error('Offline')),
  });
  const slider = mount(() => [
    h(Slider, { ...model(state, 'volume'), defaultValue: 0, save: state.save }),
    state.isShown && h(Entry, { ...model(state, 'title'), modelModifiers: { lazy: true }, commit: 'debounce' }),
  ]);
  expect(slider.value).toBe(10);
  await userEdit(slider, 30);
  expect([slider.value, state.volume]).toEqual([10, 10]);

  await userEdit($('dt-entry'), 'Light');
  Object.assign(state, { isShown: false, save: undefined });
  await nextTick();
  expect([state.title, slider.save]).toEqual(['Light', null]);
  $('form').reset();
  await nextTick();
  expect(state.volume).toBe(0);
});

test("a group's model follows commits and undo, and is given to a control that comes later", async () => {
  const state = reactive({ mix: { gain: 5, pan: 20 }, hasPan: false });
  const capped = model.bind(null, state, 'mix', (mix) => ({ ...mix, gain: Math.min(mix.gain, 60) }));
  const group = mount(() =>
    h(Group, capped(), () => [h(Slider, { name: 'gain' }), state.hasPan && h(Slider, { name: 'pan' })]),
  );
  await userEdit(group, { gain: 40 });
  expect(state.mix).toEqual({ gain: 40, pan: 20 });
  group.undo();
  expect(state.mix.gain).toBe(5);
  await userEdit(group, { gain: 90 });
  await userEdit(group, { gain: 95 });
  state.hasPan = true;
  await nextTick();
  expect(group.values).toEqual({ gain: 60, pan: 20 });
});

test('props, listeners and named slots reach the element', async () => {
  const state = reactive({ value: [1, 2], dragRange: true, heard: [] });
  const slots = { label: () => 'Price', start: () => h('b', 'Low') };
  const onChange = (event) => state.heard.push(event.detail.value);
  const slider = mount(() => h(Slider, { value: [...state.value], dragRange: state.dragRange, onChange }, slots));
  expect([slider.dragRange, $('[slot=label]').textContent, $('b').slot]).toEqual([true, 'Price', 'start']);
  await userEdit(slider, [3, 4]);
  state.dragRange = false;
  await nextTick();
  expect([slider.dragRange, slider.value, state.heard]).toEqual([false, [3, 4], [[3, 4]]]);
  state.value = [5, 6];
  await nextTick();
  expect(slider.value).toEqual([5, 6]);
});

test('an edit that waits outlives a new function, and goes to its own record and no other', async () => {
  const state = reactive({ id: 1, hint: '', titles: { 1: 'Lamp', 2: 'Desk' } });
  const saved = [];
  const entry = mount(() =>
    h(Entry, {
      modelValue: state.titles[state.id],
      'onUpdate:modelValue': (title) => Object.assign(state.titles, { [state.id]: title }),
      modelModifiers: { lazy: true },
      commit: 'debounce',
      commitDelay: 60_000,
      hint: state.hint,
      save: (title, { record }) => saved.push([record, title]),
      record: state.id,
    }),
  );
  await userEdit(entry, 'Light');
  state.hint = 'Anything';
  await nextTick();
  expect([entry.pending, saved]).toEqual([true, []]);
  state.id = 2;
  await new Promise((resolve) => setTimeout(resolve));
  expect([saved, entry.value, state.titles[2]]).toEqual([[[1, 'Light']], 'Desk', 'Desk']);
});
