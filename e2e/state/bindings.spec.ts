import { call, drag, focus, SLIDERS } from '../group/panel.js';
import { expect, test } from '../harness/test.js';
import { holdAlong } from '../slider/track.js';

async function mountWithSources(driver, markup) {
  await driver.mount(markup, 'group');
  await driver.evaluate(() => Promise.all(Object.values(load).map((each) => each())).then(drawn));
}

test('a slider and an entry share a signal, and a store disables them', async ({ driver }) => {
  await mountWithSources(driver, '<dt-slider id="a"></dt-slider><dt-entry id="b" type="number"></dt-entry>');
  await driver.evaluate(() => {
    Object.assign(globalThis, { level: signal(20), locked: writable(false), written: [] });
    level.subscribe((value) => written.push(value));
    for (const control of $$('[id]')) {
      control.bind(level);
      control.bind(locked, 'disabled');
    }
  });
  await drag(driver, '#a', 20, 40, 60);
  expect(await driver.evaluate(() => $('#b >> input').value)).toBe('60');
  await focus(driver, '#b');
  await driver.press('Control+a', '7', 'Enter');
  await holdAlong(driver, [0.5, 0.9], '#a');
  await driver.evaluate(() => locked.set(true));
  await driver.mouse.up();
  expect(await driver.events('change')).toEqual(['change 60', 'change 7']);
  expect(await driver.evaluate(() => [written, $('#a').value, $$('[id]:disabled').length])).toEqual([
    [20, 60, 7],
    7,
    2,
  ]);
});

test('a group writes each bound control once, and undo writes them back', async ({ driver }) => {
  await mountWithSources(driver, `<dt-group id="group" commit="confirm">${SLIDERS}</dt-group>`);
  await driver.evaluate(() => {
    globalThis.written = [];
    const settings = signal({ a: 10, b: 10 });
    settings.subscribe(({ a, b }) => written.push(`${a} ${b}`));
    for (const name of ['a', 'b']) {
      $(`#${name}`).bind({
        get: () => settings.value[name],
        set: (value) => Object.assign(settings, { value: { ...settings.value, [name]: value } }),
        subscribe: (listener) => settings.subscribe(listener),
      });
    }
  });
  await drag(driver, '#a', 40);
  await drag(driver, '#b', 60);
  await call(driver, 'apply');
  expect(await driver.evaluate(() => $('#group').values)).toEqual({ a: 40, b: 60 });
  await call(driver, 'undo');
  expect(await driver.evaluate(() => written)).toEqual(['10 10', '40 10', '40 60', '10 60', '10 10']);
});

test('500 bound sliders that are removed, one in mid-drag, leave nothing behind', async ({ driver, cdp }) => {
  await mountWithSources(driver, '<dt-group id="group" commit="debounce"></dt-group><div id="alone"></div>');
  const listeners = async () => {
    const found = [];
    for (const expression of ['window', 'document', 'document.body', '$("#group")']) {
      const { result } = await cdp.send('Runtime.evaluate', { expression });
      const { listeners } = await cdp.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
      found.push(listeners.map(({ type }) => type).sort());
    }
    return found;
  };
  await driver.evaluate(() => {
    stopClock();
    Object.assign(globalThis, { made: [], watchers: 0 });
    const watch = (change) => () => {
      watchers += change;
    };
    globalThis.level = signal(20, { watched: watch(1), unwatched: watch(-1) });
    globalThis.locked = writable(false, () => {
      watch(1)();
      return watch(-1);
    });
    globalThis.add = (parent, tag = 'dt-slider') => {
      const control = Object.assign(document.createElement(tag), { name: 'level', save: async () => {} });
      if (tag === 'dt-entry') control.type = 'number';
      control.bind(level);
      control.bind(locked, 'disabled');
      made.push(new WeakRef(control));
      return $(parent).appendChild(control);
    };
  });
  const before = await listeners();

  await driver.evaluate(() => drawn(add('#group')));
  await holdAlong(driver, [0.2, 0.6]);
  expect(await driver.evaluate(() => watchers)).toBe(2);
  expect(await listeners()).not.toEqual(before);
  await driver.evaluate(() => $('dt-slider').remove());
  await driver.mouse.up();
  await driver.evaluate(() => {
    for (let count = 1; count < 500; count++) add(count % 2 ? '#group' : '#alone').remove();
    for (let count = 0; count < 50; count++) add(count % 2 ? '#group' : '#alone', 'dt-entry').remove();
    for (let count = 0; count < 50; count++) {
      const group = Object.assign(document.createElement('dt-group'), { id: 'passing', save: async () => {} });
      made.push(new WeakRef($('#alone').appendChild(group)));
      add('#passing');
      group.subscribe(() => {});
      group.remove();
    }
  });
  expect(await driver.evaluate(() => [level.value, watchers, clock.countTimers(), made.length])).toEqual([
    60, 0, 0, 650,
  ]);
  expect(await listeners()).toEqual(before);

  // The browser holds on to the last node that the pointer was on.
  await driver.click({ x: 5, y: 5 });
  const survivors = async () => {
    await driver.drawn();
    await cdp.send('HeapProfiler.collectGarbage');
    return driver.evaluate(() => made.filter((each) => each.deref()).length);
  };
  await expect.poll(survivors).toBe(0);
});
