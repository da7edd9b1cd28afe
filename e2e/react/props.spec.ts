import { expect, test } from '../harness/test.js';
import { dragAlong } from '../slider/track.js';
import { expectShown, heard, startApp } from './app.js';

test('props become attributes and properties, and go when they are left out', async ({ driver }) => {
  await startApp(driver, () => {
    globalThis.read = () => {
      const { attributes, format, marks, dragRange, save, form } = $('dt-slider');
      const written = Object.fromEntries([...attributes].map(({ name, value }) => [name, value]));
      return { written, format: typeof format, marks, dragRange, save: typeof save, form: form?.id ?? null };
    };
    globalThis.show = (props) =>
      render([h('form', { key: 1, id: 'order' }), h(Slider, { key: 2, ...props })]).then(read);
  });
  const full = await driver.evaluate(() =>
    show({
      className: 'wide',
      'aria-hidden': false,
      hidden: false,
      disabled: false,
      readOnly: true,
      dragRange: true,
      ticks: true,
      commitDelay: 0,
      form: 'order',
      defaultValue: [20, 80],
      marks: [{ value: 5, label: '<b>' }],
      format: String,
      save: () => {},
    }),
  );
  expect(full).toEqual({
    written: {
      class: 'wide',
      'aria-hidden': 'false',
      readonly: '',
      'drag-range': '',
      ticks: '',
      'commit-delay': '0',
      form: 'order',
      value: '20 80',
      marks: '[{"value":5,"label":"<b>"}]',
    },
    format: 'function',
    marks: [{ value: 5, label: '<b>' }],
    dragRange: true,
    save: 'function',
    form: 'order',
  });
  const spokenWith = (format) =>
    driver.evaluate(
      (format) =>
        show({ format: format ?? ((value) => `${value}!`) }).then(() => $('dt-slider >> input').ariaValueText),
      format,
    );
  expect([await spokenWith({ style: 'unit', unit: 'meter' }), await spokenWith(null)]).toEqual(['50 m', '50!']);
  const bare = { written: {}, format: 'object', marks: [], dragRange: false, save: 'object', form: null };
  expect(await driver.evaluate(() => show({}))).toEqual(bare);
  expect(await driver.warnings()).toEqual([]);
});

test("an entry takes React's spellings, and the focus", async ({ driver }) => {
  const seen = { maxLength: 4, autocomplete: 'email', inputMode: 'email', spellcheck: 'false', focused: true };
  await startApp(driver, () =>
    render(h(Entry, { maxLength: 4, autoComplete: 'email', inputMode: 'email', spellCheck: false, autoFocus: true })),
  );
  expect(
    await driver.evaluate(() => {
      const input = $('dt-entry >> input');
      const [autocomplete, spellcheck] = ['autocomplete', 'spellcheck'].map((name) => input.getAttribute(name));
      const focused = input === $('dt-entry').shadowRoot.activeElement;
      return { maxLength: input.maxLength, autocomplete, inputMode: input.inputMode, spellcheck, focused };
    }),
  ).toEqual(seen);
});

test("each event reaches the newest handler once, and a child's does not", async ({ driver }) => {
  await startApp(driver, async () => {
    const child = h(Entry, { slot: 'end' });
    await render(h(Slider, { onChange: () => heard.push('stale') }, child));
    const names = ['onEditStart', 'onInput', 'onChange', 'onEditEnd', 'onDiscard', 'onSaveError'];
    const save = () => Promise.reject(new Error('offline'));
    await render(h(Slider, { ...Object.fromEntries(names.map((name) => [name, note])), save }, child));
  });
  await driver.click('dt-entry >> input');
  await driver.press('a', 'Enter');
  await dragAlong(driver, [0.5, 0.7]);
  await expectShown(driver, 50);
  expect(await heard(driver)).toEqual([
    'editstart 50',
    'input 70',
    'change 70',
    'editend 70',
    'input 50',
    'saveerror 50',
  ]);
});

test('a commit that waits is heard when the control is unmounted', async ({ driver }) => {
  await startApp(driver, () => render(h(Slider, { commit: 'debounce', commitDelay: 1e6, onChange: note })));
  await dragAlong(driver, [0.7]);
  await driver.evaluate(() => render(null));
  expect(await heard(driver)).toEqual(['change 70']);
});

test('refs reach the elements, and are cleared', async ({ driver }) => {
  await startApp(driver, () => {});
  const seen = await driver.evaluate(async () => {
    const refs = [React.createRef(), React.createRef(), React.createRef()];
    const called = [];
    const controls = [h(Slider, { ref: refs[0] }), h(Entry, { ref: (entry) => void called.push(entry?.localName) })];
    await render(h(Viewport, { ref: refs[1] }, h(Group, { ref: refs[2] }, ...controls)));
    const names = [...refs.map(({ current }) => current.localName), called.at(-1)];
    await render(null);
    return [...names, refs.some(({ current }) => current) || Boolean(called.at(-1))];
  });
  expect(seen).toEqual(['dt-slider', 'dt-viewport', 'dt-group', 'dt-entry', false]);
});

test("a viewport scrolls React's children, and its handlers can redirect it", async ({ driver }) => {
  await startApp(driver, async () => {
    const props = {
      style: { height: 100 },
      onBeforeScroll: ({ detail }) => Object.assign(detail, { top: Math.min(detail.top, 120) }),
      onScrolled: ({ detail }) => heard.push(detail.top),
    };
    await render(h(Viewport, props, h('p', null, 'Short')));
    await render(h(Viewport, props, h('div', { style: { height: 900 } })));
    $('dt-viewport').scrollTop = 500;
  });
  await expect.poll(() => driver.evaluate(() => heard)).toEqual([120]);
});
