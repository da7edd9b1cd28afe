import { expect, test } from '../harness/test.js';

async function spokenSliders(cdp) {
  const { nodes } = await cdp.send('Accessibility.getFullAXTree');
  return nodes.filter((node) => node.role?.value === 'slider');
}

test('every way of naming reaches the accessibility tree, with a name for each thumb', async ({ driver, cdp }) => {
  await driver.mount(`<dt-slider label="A" hint="Helps"></dt-slider>
    <dt-slider><b slot="label">B</b></dt-slider>
    <dt-slider aria-label="C"></dt-slider>
    <p id="d">D</p><dt-slider aria-labelledby="d"></dt-slider>
    <label>E <dt-slider></dt-slider></label>
    <dt-slider id="f" value="20 80"></dt-slider><label for="f">F</label>
    <dt-slider value="20 80" thumb-labels='["G", "H"]'></dt-slider>`);
  await driver.set('#d', { textContent: 'D2' });
  const sliders = await spokenSliders(cdp);
  expect(sliders.map((node) => node.name.value).sort()).toEqual([
    'A',
    'B',
    'C',
    'D2',
    'E',
    'F maximum',
    'F minimum',
    'G',
    'H',
  ]);
  expect(sliders.find((node) => node.name.value === 'A').description.value).toBe('Helps');
});

test('a click on the label of a range focuses the first thumb', async ({ driver }) => {
  await driver.mount('<label for="price">Price</label><dt-slider id="price" value="20 80"></dt-slider>');
  await driver.press('Tab', 'Tab');
  await driver.click('label');
  await driver.press('ArrowRight');
  expect(await driver.events('change')).toEqual(['change [21,80]']);
});

test('an increment through the inner input is one input and one change, of a usable size', async ({ driver }) => {
  await driver.mount('<dt-slider></dt-slider><dt-slider max="100000"></dt-slider>');
  const sources = await driver.evaluate(() => {
    for (const slider of $$('dt-slider')) {
      const input = slider.shadowRoot.querySelector('input');
      input.stepUp();
      input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      input.dispatchEvent(new Event('change', { bubbles: true }));
    }
    return [...new Set(log.map((event) => event.detail.source))];
  });
  expect(sources).toEqual(['assistive']);
  expect(await driver.events()).toEqual(['input 51', 'change 51', 'input 51000', 'change 51000']);
});

test('the spoken value follows tick labels, the format and the nearest language', async ({ driver }) => {
  await driver.mount(`<dt-slider max="2" tick-labels='["Low", "Medium", "High"]'></dt-slider>
    <div lang="de"><dt-slider max="1" step="0.001" value="0.125" format='{"style": "percent"}'></dt-slider></div>
    <dt-slider value=""></dt-slider>`);
  const spoken = await driver.evaluate(() =>
    $$('dt-slider').map((each) => each.shadowRoot.querySelector('input').ariaValueText),
  );
  expect(spoken).toEqual(['Medium', '12,5\u00a0%', 'Not answered']);
});
