import 'detent';
import { attachControl } from 'detent/control';
import { userEdit } from 'detent/testing';

const $ = (selector) => document.querySelector(selector);
const log = [];
for (const type of ['editstart', 'input', 'change', 'editend', 'commit']) {
  document.addEventListener(type, ({ detail }) =>
    log.push(`${type} ${JSON.stringify(detail?.changes ?? detail?.value)}`),
  );
}
const heard = (types = /./) => log.splice(0).filter((line) => types.test(line));

function mount(markup) {
  document.body.innerHTML = markup;
  log.length = 0;
  return document.body.firstElementChild;
}

afterEach(() => document.body.replaceChildren());

const CONTROLS = [
  ['dt-slider value="10"', 10, 70],
  ['dt-slider value="10 20"', [10, 20], [30, 70]],
  ['dt-dial value="10"', 10, 70],
  ['dt-pad value="10 20"', [10, 20], [70, 30]],
  ['dt-entry value="Lamp"', 'Lamp', 'Light'],
  ['dt-entry type="number" lang="de" value="1"', 1, 1234.5678],
  ['dt-entry type="number" value="1"', 1, null],
];

test.each(CONTROLS)('<%s> fires the events of one gesture, saves, and follows its policy', async (tag, from, to) => {
  const [before, after] = [from, to].map((value) => JSON.stringify(value));
  const saved = [];
  let control = mount(`<${tag}>`);
  control.save = async (value) => saved.push(value);
  await userEdit(control, to);
  expect(heard()).toEqual([`editstart ${before}`, `input ${after}`, `change ${after}`, `editend ${after}`]);
  expect([saved, control.state.saving]).toEqual([[to], false]);
  expect(document.activeElement).toBe(control);

  control = mount(`<${tag} commit="confirm">`);
  await userEdit(control, to);
  expect([control.value, control.committedValue]).toEqual([to, from]);
  control.shadowRoot.querySelector('[part~=apply]').click();
  expect(heard(/change/)).toEqual([`change ${after}`]);

  control = mount(`<${tag} commit="debounce" commit-delay="60000">`);
  await userEdit(control, to);
  expect(control.pending).toBe(true);

  control = mount(`<${tag}>`);
  control.save = () => Promise.reject(new Error('Offline'));
  await userEdit(control, to);
  expect([control.value, control.state.failed]).toEqual([from, true]);

  for (const markup of [`<${tag} disabled>`, `<${tag} readonly>`, `<fieldset disabled><${tag}></fieldset>`]) {
    mount(markup);
    await userEdit($('[value]'), to);
    expect([$('[value]').value, heard()]).toEqual([from, []]);
  }
});

test('it meets the limits that a user does', async () => {
  const slider = mount('<dt-slider id="gain" step="10"></dt-slider><dt-entry for="gain"></dt-entry>');
  await userEdit(slider, 500);
  expect(slider.value).toBe(100);
  await userEdit($('dt-entry'), 30);
  expect(slider.committedValue).toBe(30);
  slider.constrain = (value) => Math.min(value, 60);
  await userEdit(slider, 84);
  expect(slider.value).toBe(60);

  const count = mount('<dt-entry type="number" lang="de" value="1"></dt-entry><dt-entry maxlength="3"></dt-entry>');
  await userEdit(count, '1.200,5');
  expect(count.value).toBe(1200.5);
  await userEdit(count, 'many');
  expect([count.value, count.validity.badInput]).toEqual([1200.5, true]);
  await userEdit($('[maxlength]'), 'Lamp');
  expect($('[maxlength]').value).toBe('Lam');
});

test("a group's controls are edited by name, as one transaction", async () => {
  const group = mount(`<dt-group commit="confirm">
    <dt-slider name="gain"></dt-slider><dt-entry name="title"></dt-entry></dt-group>`);
  await userEdit(group, { gain: 7, title: 'Mix' });
  group.apply();
  expect(heard(/commit/)).toEqual(['commit {"gain":7,"title":"Mix"}']);
  group.undo();
  expect(group.values).toEqual({ gain: 50, title: '' });
  await expect(userEdit(group, { gain: 9, pan: 1 })).rejects.toThrow('no control with the name "pan"');
  expect(group.pending).toBe(false);
});

test('a native field is edited too', async () => {
  mount('<input type="checkbox"><select><option>a</option><option>b</option></select><textarea></textarea>');
  await userEdit($('input'), true);
  await userEdit($('select'), 'b');
  await userEdit($('textarea'), 'Notes');
  expect([$('input').checked, $('select').value, $('textarea').value]).toEqual([true, 'b', 'Notes']);
  expect(heard(/change/)).toHaveLength(3);
});

test("a control of one's own, adopted inputs and native members are edited by their names in a group", async () => {
  const group = mount(`<dt-group commit="confirm" native-fields><p></p><input type="checkbox" name="loop">
    <dt-slider><input type="range" name="gain" value="5"></dt-slider><dt-entry><input name="title"></dt-entry>
    <input type="radio" name="size" value="s" checked><input type="radio" name="size" value="l"></dt-group>`);
  attachControl($('p'), { name: 'tags', value: [], show: (tags) => $('p').replaceChildren(tags.join()) });
  const values = { tags: ['a', 'b'], loop: true, gain: 7, title: 'Mix', size: 'l' };
  await userEdit(group, values);
  expect([$('p').textContent, group.values, group.committedValues.gain]).toEqual(['a,b', values, 5]);
  group.apply();
  expect(group.committedValues).toEqual(values);
});

test('given one input of a control, it moves that thumb alone', async () => {
  const slider = mount(`<dt-slider><input type="range" value="20"><input type="range" value="80"></dt-slider>
    <dt-pad value="10 20"></dt-pad>`);
  await Promise.resolve();
  await userEdit(slider.children[1], 60);
  await userEdit(slider.children[0], 90);
  await userEdit($('dt-pad').shadowRoot.querySelectorAll('input')[1], 5);
  expect(heard(/change/)).toEqual(['change [20,60]', 'change [60,60]', 'change [10,5]']);
});

test('what no user could do is refused, with the cause', async () => {
  const slider = mount('<dt-slider value="10 20"></dt-slider><dt-entry></dt-entry><p></p><my-knob></my-knob>');
  await expect(userEdit(slider, 5)).rejects.toThrow('userEdit cannot use 5: expected a list of 2');
  await expect(userEdit(slider, 'high')).rejects.toThrow('userEdit cannot use "high": expected');
  await expect(userEdit($('dt-entry'), [1])).rejects.toThrow('expected text, a number or null');
  await expect(userEdit(null, 5)).rejects.toThrow('expected a control, and got null');
  await expect(userEdit($('p'), 5)).rejects.toThrow('<p> is not a control');
  await expect(userEdit($('my-knob'), 5)).rejects.toThrow('<my-knob> is not defined');
  expect(heard()).toEqual([]);
});

test('a canvas slider is edited as an element is', async () => {
  const { SliderWidget } = await import('detent/canvas');
  const widget = new SliderWidget({ value: 10, commit: 'confirm' });
  await userEdit(widget, 70);
  expect([widget.value, widget.committedValue]).toEqual([70, 10]);
});

test('it does not hang under fake timers, which then run the policy', async () => {
  const runner = globalThis.vi ?? (await import('@jest/globals')).jest;
  runner.useFakeTimers();
  try {
    const entry = mount('<dt-entry commit="debounce" commit-delay="300"></dt-entry>');
    await userEdit(entry, 'Lamp');
    runner.advanceTimersByTime(299);
    expect(entry.committedValue).toBe('');
    runner.advanceTimersByTime(1);
    expect(entry.committedValue).toBe('Lamp');
  } finally {
    runner.useRealTimers();
  }
});
