import { expect, test } from '../harness/test.js';
import { styleOf } from './picture.js';

const thumbColour = (driver, slider = 'dt-slider') => styleOf(driver, `${slider} >> [part~=thumb]`, 'backgroundColor');

test('a look can be defined late, replaced, changed and taken off', async ({ driver }) => {
  await driver.mount('<dt-slider look=mine></dt-slider><dt-slider id=other></dt-slider>', 'looks');
  await expect.poll(() => driver.warnings()).toEqual([expect.stringMatching(/look.*mine.*not defined/)]);
  expect(await thumbColour(driver)).toBe('rgb(255, 255, 255)');

  await driver.evaluate(() => defineLook('mine', '[part~=thumb] { background: red }'));
  expect(await thumbColour(driver)).toBe('rgb(255, 0, 0)');
  expect(await thumbColour(driver, '#other')).toBe('rgb(255, 255, 255)');

  // One that is out of the page when its look is replaced catches up when it comes back.
  await driver.evaluate(() => {
    const slider = $('dt-slider');
    slider.remove();
    defineLook('mine', ':host { --dt-thumb-color: blue }');
    document.body.prepend(slider);
  });
  expect(await thumbColour(driver)).toBe('rgb(0, 0, 255)');
  await driver.evaluate(() => $('dt-slider').setAttribute('look', 'material'));
  expect(await thumbColour(driver)).toBe('rgb(103, 80, 164)');
  await driver.evaluate(() => $('dt-slider').removeAttribute('look'));
  expect(await thumbColour(driver)).toBe('rgb(255, 255, 255)');
});

test("a look outweighs the default, and gives way to the slider's states and to the page", async ({ driver }) => {
  await driver.mount('<style>#styled::part(thumb) { background: lime }</style>', 'looks');
  await driver.evaluate(() => {
    defineLook('mine', '[part~=thumb] { background: red } :host(:state(range)) [part~=thumb] { background: blue }');
    const sliders = ['id=plain', 'id=range value="1 2"', 'id=empty value=""', 'id=styled'];
    document.body.insertAdjacentHTML(
      'beforeend',
      sliders.map((each) => `<dt-slider look=mine ${each}></dt-slider>`).join(''),
    );
  });
  const colours = [];
  for (const id of ['#plain', '#range', '#empty', '#styled']) colours.push(await thumbColour(driver, id));
  expect(colours).toEqual(['rgb(255, 0, 0)', 'rgb(0, 0, 255)', 'rgba(0, 0, 0, 0)', 'rgb(0, 255, 0)']);
});

test('defineLook names what is wrong with its arguments', async ({ driver }) => {
  await driver.mount('', 'looks');
  const messages = await driver.evaluate(() =>
    [
      ['', ''],
      ['mine', 7],
    ].map((given) => {
      try {
        return defineLook(...given);
      } catch (error) {
        return String(error);
      }
    }),
  );
  expect(messages).toEqual([expect.stringMatching(/^TypeError.*name/), expect.stringMatching(/^TypeError.*css.*7/)]);
});
