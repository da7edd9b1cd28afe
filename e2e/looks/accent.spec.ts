import { expect, test } from '../harness/test.js';
import { inEveryLook, LOOKS } from './picture.js';

const [RED, GREEN, BLUE] = ['rgb(200, 0, 0)', 'rgb(0, 120, 0)', 'rgb(0, 0, 90)'];

/** The accent of each control, as its Apply button wears it. */
const accents = (driver, selector) =>
  driver.evaluate(
    (selector) =>
      $$(selector).map(({ shadowRoot }) => getComputedStyle(shadowRoot.querySelector('[part~=apply]')).backgroundColor),
    selector,
  );

test('accent-color tints every control from its first frame, follows changes, and yields to --dt-accent', async ({
  driver,
}) => {
  const controls = `${inEveryLook((look) => `<dt-slider look=${look} commit=confirm></dt-slider>`)}`;
  await driver.mount(`<div id=plain>${controls}</div><div id=page style="accent-color: ${RED}"></div>`, 'looks');
  const untinted = await accents(driver, '#plain dt-slider');
  const all = (colour) => LOOKS.map(() => colour);
  const expectAccents = (colours) => expect.poll(() => accents(driver, '#page dt-slider')).toEqual(colours);
  const restyle = (style) =>
    driver.evaluate((style) => {
      $('#page').style.cssText = style;
      return drawn();
    }, style);

  const inFirstFrame = await driver.evaluate(async (controls) => {
    $('#page').innerHTML = controls;
    await new Promise(requestAnimationFrame);
    return getComputedStyle($('#page dt-slider >> [part~=fill]')).backgroundColor;
  }, controls);
  expect(inFirstFrame).toBe(RED);
  await expectAccents(all(RED));

  await restyle(`accent-color: ${GREEN}`);
  await expectAccents(all(GREEN));
  await restyle(`accent-color: ${GREEN}; --dt-accent: ${BLUE}`);
  await expectAccents(all(BLUE));
  await restyle('');
  await expectAccents(untinted);

  await restyle('display: none');
  await restyle(`display: none; accent-color: ${RED}`);
  await restyle(`accent-color: ${RED}`);
  await expectAccents(all(RED));
  await driver.evaluate(() => $('#page dt-slider').setAttribute('look', 'fluent'));
  await expectAccents(all(RED));
});
