// biome-ignore-all lint/correctness/noComponentHookFactories: These functions run once, in the page.

import { expect, test } from '../harness/test.js';
import { pressIn, retype, stage } from './stage.js';

function defineApp() {
  const { createElement: h, useState, StrictMode } = React;
  const { Slider, Entry } = wrappers;
  function Form() {
    const [price, setPrice] = useState([200, 900]);
    const [weight, setWeight] = useState(1234.5);
    Object.assign(globalThis, { held: [price, weight], setPrice });
    const common = (set) => ({ progressive: true, onChange: ({ detail }) => set(detail.value) });
    return h(
      'form',
      null,
      h(Slider, { ...common(setPrice), label: 'Price', names: 'from to', max: 2000, value: price }),
      h(Entry, { ...common(setWeight), label: 'Weight', name: 'weight', type: 'number', value: weight }),
      h(Entry, { progressive: true, 'aria-label': 'Search', name: 'q', defaultValue: 'a', hint: 'Any word' }),
    );
  }
  globalThis.app = h(StrictMode, null, h(Form));
  return server.renderToString(app);
}

const labels = () => $$('input').map((input) => input.ariaLabel);
const LABELS = ['Price minimum', 'Price maximum', 'Weight', 'Search'];

for (const isDefinedFirst of [false, true]) {
  test(`progressive inputs work from the server, and hydrate ${isDefinedFirst ? 'long after' : 'as soon as'} they are adopted`, async ({
    driver,
  }) => {
    await stage(driver, '', 'React', 'server', 'wrappers');
    const markup = await driver.evaluate(defineApp);
    await stage(driver, `<main>${markup}</main>`, ...(isDefinedFirst ? ['detent'] : []));
    expect(await driver.evaluate(labels)).toEqual(LABELS);
    if (!isDefinedFirst) await pressIn(driver, '[name=to]', 'ArrowRight', 'Tab');
    const to = isDefinedFirst ? 900 : 901;
    expect(await driver.evaluate(() => sent())).toBe(`from=200&to=${to}&weight=1234.5&q=a`);
    await driver.evaluate(() => load('React', 'server', 'client', 'wrappers'));
    await driver.evaluate(defineApp);
    await driver.evaluate(() => void client.hydrateRoot($('main'), app));
    await expect
      .poll(() =>
        driver.evaluate(() => $('dt-slider').state && globalThis.setPrice && Object.keys($('input')).length && held[0]),
      )
      .toEqual([200, to]);
    await pressIn(driver, '[name=from]', 'ArrowRight');
    await retype(driver, '[name=weight]', '2,500');
    await driver.press('Enter');
    await expect.poll(() => driver.evaluate(() => held)).toEqual([[201, to], 2500]);
    expect(await driver.evaluate(labels)).toEqual(LABELS);
    await driver.evaluate(() => setPrice([1, 2, 3]));
    await expect
      .poll(() => driver.evaluate(() => [sent(), $$('input').length]))
      .toEqual(['from=1&to=2&weight=2500&q=a', 5]);
    expect(await driver.warnings()).toEqual([]);
  });
}

test('inputs that React controls itself keep a draft apart from what is committed', async ({ driver }) => {
  await stage(driver, '<main></main>', 'React', 'client', 'detent');
  await driver.evaluate(() => {
    const { createElement: h, useState } = React;
    function Form() {
      const [state, setState] = useState({ low: '20', high: '21', weight: '1000' });
      globalThis.held = Object.values(state).join();
      const onChange = ({ target: { name, value } }) => setState((old) => ({ ...old, [name]: value }));
      const input = (name, type) => h('input', { name, type, value: state[name], onChange });
      return h(
        'form',
        { onSubmit: (event) => event.preventDefault() },
        h('dt-slider', { commit: 'confirm', collision: 'push' }, input('low', 'range'), input('high', 'range')),
        h('dt-entry', { commit: 'confirm' }, input('weight', 'number')),
      );
    }
    client.createRoot($('main')).render(h(Form));
  });
  const standing = () => driver.evaluate(() => [globalThis.held, $('form') && sent()]);
  await expect.poll(standing).toEqual(['20,21,1000', 'low=20&high=21&weight=1000']);
  await pressIn(driver, '[name=low]', 'ArrowRight', 'ArrowRight', 'ArrowRight');
  await retype(driver, '[name=weight]', '2,500.5');
  expect(await standing()).toEqual(['23,23,2500.5', 'low=20&high=21&weight=1000']);
  await driver.press('Enter');
  await pressIn(driver, '[name=low]', 'Escape');
  expect(await standing()).toEqual(['20,21,2500.5', 'low=20&high=21&weight=2500.5']);
});
