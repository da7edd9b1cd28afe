import { openGallery, reveal } from '../harness/gallery.js';
import { expect, test } from '../harness/test.js';
import { settle } from '../looks/picture.js';
import { dragAlong, shownValue } from '../slider/track.js';

const text = (driver, selector) => driver.evaluate((selector) => $(selector).textContent, selector);

async function drag(driver, slider, fractions) {
  await reveal(driver, slider);
  await dragAlong(driver, fractions, slider);
}

test('the first screen counts the writes of each policy', async ({ driver }) => {
  await openGallery(driver);
  await driver.stopClock();
  const writes = () => driver.evaluate(() => $$('.writes').map((each) => Number(each.textContent)));
  for (const policy of ['live', 'release', 'debounce', 'throttle', 'confirm']) {
    await drag(driver, `#${policy} dt-slider`, [0.1, 0.2, 0.3]);
    await driver.tick(300);
  }
  expect(await writes()).toEqual([3, 1, 1, 2, 0]);
  await driver.press('Enter');
  expect(await writes()).toEqual([3, 1, 1, 2, 1]);
});

test('the Committing examples', async ({ driver }) => {
  await openGallery(driver, 'committing');
  await driver.stopClock();
  await drag(driver, '#policies dt-slider', [0.8]);
  expect(await text(driver, '#policies dt-slider >> [part=hint]')).toBe('Written: 80');
  expect(await text(driver, '#policies .log .change span')).toBe('80');

  await reveal(driver, '#filter dt-slider');
  const track = await driver.box('#filter dt-slider >> [part~=track]');
  await drag(driver, '#filter dt-slider', [0.8]);
  await settle(driver);
  expect(await driver.box('#filter dt-slider >> [part~=track]'), 'the buttons do not move the track').toEqual(track);
  expect(await text(driver, '#filter output')).toBe('12 of 14 films match.');
  await driver.press('Enter');
  expect(await text(driver, '#filter output')).toBe('4 of 14 films match.');

  await drag(driver, '#price-limit dt-slider', [0.6]);
  expect(await text(driver, '#price-limit output[aria-busy=true]')).toBe('Searching…');
  await driver.tick(900);
  await driver.click('#price-limit input');
  await drag(driver, '#price-limit dt-slider', [0.9]);
  await driver.tick(900);
  expect(await text(driver, '#price-limit output[aria-busy=false]')).toBe('The service failed. Back to €300.');
  expect(await shownValue(driver, '#price-limit dt-slider')).toBe(300);
});

test('the Slider examples', async ({ driver }) => {
  await openGallery(driver, 'slider');
  const cases = [
    ['#speed dt-slider', [0.5], '65 km/h'],
    ['#hours dt-slider', [0.5, 0.5 + 1 / 14], '09:00 — 18:00'],
    ['#centre dt-slider', [1], '+50'],
    ['#levels dt-slider', [1], 'High'],
    ['#collisions [collision=stop]', [0.1, 1], '25, 30, 50, 70, 90'],
    ['#collisions [collision=push]', [0.1, 1], '80, 85, 90, 95, 100'],
    ['#collisions [collision=swap]', [0.1, 1], '30, 50, 70, 90, 100'],
    ['#fader dt-slider', [0.5, 1.05], '12'],
    ['#frequency dt-slider', [0.9, 1.02], '20.0 kHz'],
    ['#right-to-left dt-slider', [0.25], '٧٥'],
    ['#survey dt-slider', [0.9], '9'],
  ];
  for (const [slider, fractions, expected] of cases) {
    await drag(driver, slider, fractions);
    const shown = await driver.evaluate(
      (slider) => $(`${slider} >> [part=value]`)?.textContent ?? $(`${slider} >> input`).ariaValueText,
      slider,
    );
    expect(shown, slider).toBe(expected);
  }
  await driver.click('#survey button');
  expect(await text(driver, '#survey output')).toBe('You answered 9.');
});

test('the Settings form speaks its values, submits and resets', async ({ driver }) => {
  await openGallery(driver, 'settings-form');
  const spoken = () =>
    driver.evaluate(() => $$('dt-slider').map((each) => each.shadowRoot.querySelector('input').ariaValueText));
  for (const name of ['volume', 'bass', 'speed']) await drag(driver, `[name=${name}]`, [0.9]);
  expect(await spoken()).toEqual(['90%', '+8 dB', '2.75×']);
  await driver.click('form button');
  expect(await text(driver, 'form output')).toBe('volume=0.9&bass=8&speed=2.75');
  await driver.click('[type=reset]');
  expect(await spoken()).toEqual(['70%', '0 dB', '1×']);
});
