import { expect, test } from '../harness/test.js';
import { dragAlong, onTrack, shownValue } from './track.js';

test('a slider that was hidden is right in its first frame', async ({ driver }) => {
  await driver.mount('<div hidden><dt-slider value="75" max="100" step="25" ticks></dt-slider></div>');
  const seen = await driver.evaluate(
    () =>
      new Promise((resolve) => {
        $('div').hidden = false;
        // A message posted from a frame's callback arrives just after that frame is drawn.
        const { port1, port2 } = new MessageChannel();
        requestAnimationFrame(() => port2.postMessage(0));
        port1.onmessage = () => {
          const { x, width } = $('dt-slider >> [part=thumb]').getBoundingClientRect();
          resolve({ x: x + width / 2, ticks: $$('dt-slider >> [part~=tick]').length });
        };
      }),
  );
  expect(seen).toEqual({ x: expect.closeTo((await onTrack(driver, 0.75)).x, 0), ticks: 5 });
});

test('it works and is styled inside two shadow roots', async ({ driver }) => {
  await driver.mount('<div></div>');
  await driver.evaluate(() => {
    $('div').attachShadow({ mode: 'open' }).innerHTML = '<p></p>';
    $('div >> p').attachShadow({ mode: 'open' }).innerHTML = '<dt-slider></dt-slider>';
    return drawn();
  });
  await dragAlong(driver, [0.5, 0.7], 'div >> p >> dt-slider');
  expect(await driver.events()).toEqual(['input 70', 'change 70']);
});

test('it works and is styled after a move into an iframe', async ({ driver }) => {
  await driver.mount('<dt-slider ticks></dt-slider><iframe style="width: 600px; border: 0"></iframe>');
  const point = await driver.evaluate(async () => {
    globalThis.slider = $('dt-slider');
    $('iframe').contentDocument.body.append(slider);
    await drawn();
    const [frame, rail] = [$('iframe'), slider.shadowRoot.querySelector('.rail')].map((each) =>
      each.getBoundingClientRect(),
    );
    return { x: frame.x + rail.x + rail.width * 0.25, y: frame.y + rail.y + rail.height / 2 };
  });
  await driver.click(point);
  await driver.press('ArrowRight');
  const seen = await driver.evaluate(() => [
    slider.committedValue,
    slider.shadowRoot.querySelector('[part=thumb]').offsetWidth,
  ]);
  expect(seen).toEqual([26, 18]);
});

test('it breaks no rule of a strict content security policy', async ({ driver }) => {
  await driver.open('strict.html');
  await driver.drawn();
  await dragAlong(driver, [0.2, 0.4]);
  await driver.press('Enter');
  expect(await driver.events('change')).toEqual(['change [40,80]']);
  expect(await driver.evaluate(() => errors)).toEqual([]);
});

test('Back restores what the user set', async ({ driver }) => {
  await driver.open('restored.html');
  await driver.drawn();
  await dragAlong(driver, [0.2, 0.4]);
  // An unload listener keeps the page out of the back-forward cache, so that it is really loaded again.
  await driver.evaluate(() => addEventListener('unload', () => {}));
  await driver.open('slider.html');
  await driver.tab.goBack();
  await expect.poll(() => driver.evaluate(() => document.querySelector('#range')?.value)).toEqual([40, 80]);
  expect(await shownValue(driver, '#untouched')).toBe(30);
});

test('at rest it listens to neither the document nor the window', async ({ driver, cdp }) => {
  const listeners = async () => {
    const types = [];
    for (const expression of ['document', 'window']) {
      const { result } = await cdp.send('Runtime.evaluate', { expression });
      const found = await cdp.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
      types.push(...found.listeners.map(({ type }) => type));
    }
    return types;
  };
  await driver.mount('');
  const before = await listeners();
  await driver.evaluate(() => mount('<dt-slider ticks wheel show-value="tooltip"></dt-slider>'));
  await dragAlong(driver, [0.5, 0.7]);
  expect(await listeners()).toEqual(before);
});
