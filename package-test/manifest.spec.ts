import { readFileSync } from 'node:fs';
import { expect, hold, outside, test } from './harness/test.js';

const read = (file) => JSON.parse(readFileSync(outside('apps/node_modules/detent', file), 'utf8'));
const names = (items) => items.map(({ name }) => name).sort();

function declarations() {
  return read(read('package.json').customElements).modules.flatMap((module) => module.declarations);
}

test('the manifest gives an editor the words that an attribute takes', () => {
  const slider = declarations().find(({ tagName }) => tagName === 'dt-slider');
  expect(slider.attributes.find(({ name }) => name === 'commit')).toEqual({
    name: 'commit',
    fieldName: 'commit',
    description: expect.any(String),
    type: { text: "'confirm' | 'debounce' | 'live' | 'release' | 'throttle'" },
    default: '"release"',
  });
  expect(names(slider.attributes)).not.toContain('save');
});

// Parts, slots and states come from doc comments, so this holds them to what the elements do.
test('the manifest names exactly the parts, slots and states that the elements show', async ({ page }) => {
  await page.goto('plain/everything.html');
  await page.getByRole('spinbutton', { name: 'Count' }).fill('many');
  await page.keyboard.press('Enter');
  for (const name of ['Saved', 'Saved together']) await page.getByRole('slider', { name, exact: true }).press('End');
  await page.getByRole('spinbutton', { name: 'Width' }).press('ArrowUp');
  await page.keyboard.press('Enter');
  await page.getByRole('slider', { name: 'Confirmed together' }).press('End');
  await page.locator('#scrubbed [part~=label]').hover({ position: { x: 5, y: 5 } });
  await page.mouse.down();
  await page.mouse.move(300, 0, { steps: 3 });
  await page.mouse.up();
  for (const id of ['#dial', '#pad']) {
    await page.locator(`${id} [part=track]`).click({ force: true });
    await page.keyboard.press('Home');
  }
  await hold(page.locator('#full'), 0.2, 0.4);

  const declared = declarations().map(({ tagName, cssParts, slots, cssStates }) => [
    tagName,
    { parts: names(cssParts), slots: names(slots), states: names(cssStates) },
  ]);
  await expect.poll(() => page.evaluate(() => survey())).toEqual(Object.fromEntries(declared));
});
