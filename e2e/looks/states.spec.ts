import { expect, test } from '../harness/test.js';
import { holdAlong, onTrack } from '../slider/track.js';
import { alike, columns, contrast, grown, inEveryLook, LOOKS, partBoxes, settle, takePicture } from './picture.js';

const AWAY = { x: 2, y: 2 };
const differ = (a, b) => a.some((colour, index) => !alike(colour, b[index], 4));

/** Returns a function that gives the looks whose sliders have begun to glide since it was last called. */
async function watchGlides(driver) {
  await driver.evaluate(() => {
    globalThis.glided = new Set();
    for (const slider of $$('dt-slider')) {
      slider.shadowRoot.addEventListener('transitionrun', ({ propertyName }) => {
        if (/^(left|right|inset)/.test(propertyName)) glided.add(slider.look);
      });
    }
  });
  return async () => {
    await settle(driver);
    return driver.evaluate(() => [[...glided], glided.clear()][0]);
  };
}

test('the thumb answers hover and press in every look', async ({ driver }) => {
  await driver.mount(columns(2) + inEveryLook((look) => `<dt-slider id=${look} look=${look}></dt-slider>`), 'looks');
  await driver.moveTo(AWAY);
  const resting = await takePicture(driver);
  for (const look of LOOKS) {
    const around = grown(await driver.box(`#${look} >> .thumb`), 6);
    await driver.moveTo(await driver.centre(`#${look} >> .thumb`));
    const hovered = (await takePicture(driver)).within(around);
    expect(differ(hovered, resting.within(around)), `${look} hovered`).toBe(true);
    await driver.mouse.down();
    expect(differ((await takePicture(driver)).within(around), hovered), `${look} pressed`).toBe(true);
    await driver.mouse.up();
  }
});

test('no look draws a thumb that is unanswered, hidden or waiting for hover', async ({ driver }) => {
  const row = (attributes) => inEveryLook((look) => `<dt-slider look=${look} ${attributes}></dt-slider>`);
  const rows = ['thumb-visibility=always', 'value=""', 'thumb-visibility=hidden', 'thumb-visibility=hover'].map(row);
  await driver.mount(`${columns(6)}<style>body { --dt-thumb-color: #f0f }</style>${rows.join('')}`, 'looks');
  await driver.moveTo(AWAY);
  const thumbs = await partBoxes(driver, 'thumb');
  const shown = async () => {
    const picture = await takePicture(driver);
    return thumbs.flatMap(([box], index) => (picture.within(box).some((at) => alike(at, [255, 0, 255])) ? index : []));
  };
  expect(await shown()).toEqual([0, 1, 2, 3, 4, 5]);
  await driver.moveTo(await onTrack(driver, 0.1, '[thumb-visibility=hover][look=compact]'));
  await driver.evaluate(() => $('[thumb-visibility=hover][look=fluent]').focus());
  expect(await shown()).toEqual([0, 1, 2, 3, 4, 5, 19, 22]);
});

test('every look shows that it is disabled, saving or failed, even with reduced motion', async ({ driver, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const row = (name) => inEveryLook((look) => `<dt-slider look=${look} class=${name} ${name}></dt-slider>`);
  await driver.mount(columns(6) + ['resting', 'disabled', 'saving', 'failed'].map(row).join(''), 'looks');
  await driver.evaluate(() => {
    for (const slider of $$('.saving')) slider.save = () => new Promise(() => {});
    for (const slider of $$('.failed')) slider.save = () => Promise.reject(new Error('Down'));
    $('.saving').focus();
  });
  for (let count = 0; count < 12; count++) await driver.press('ArrowLeft', 'Tab');
  const picture = await takePicture(driver);
  const fills = (await partBoxes(driver, 'fill')).map(([{ x, y, height }]) =>
    picture.at({ x: x + 20, y: y + height / 2 }),
  );
  const strength = (colour) => contrast(colour, [255, 255, 255]);
  const failedThumbs = await partBoxes(driver, 'thumb', '.failed');
  for (const [index, look] of LOOKS.entries()) {
    expect(strength(fills[6 + index]), `${look} disabled`).toBeLessThan(strength(fills[index]));
    expect(strength(fills[12 + index]), `${look} saving`).toBeLessThan(strength(fills[index]));
    const around = picture.within(grown(failedThumbs[index][0], 4));
    expect(
      around.some(([red, green, blue]) => red > 2 * Math.max(green, blue)),
      `${look} failed`,
    ).toBe(true);
  }
  expect(await driver.evaluate(() => $$('dt-slider').flatMap((each) => each.shadowRoot.getAnimations()))).toEqual([]);
});

test('a jump glides and a drag never lags', async ({ driver }) => {
  await driver.mount(
    inEveryLook((look) => `<dt-slider id=${look} look=${look} value=10></dt-slider>`),
    'looks',
  );
  const takeGlides = await watchGlides(driver);
  for (const look of LOOKS) {
    await driver.hold(await onTrack(driver, 0.5, `#${look}`));
    expect(await takeGlides()).toEqual([look]);
    for (const fraction of [0.6, 0.9]) await driver.moveTo(await onTrack(driver, fraction, `#${look}`));
    await driver.mouse.up();
    expect(await takeGlides(), look).toEqual([]);
  }
});

test('a value that is set in every frame does not glide, however slow the frames are', async ({ driver }) => {
  await driver.mount('<dt-slider value=10></dt-slider>', 'looks');
  const lags = await driver.evaluate(async () => {
    const lags = [];
    for (const value of [20, 40, 60, 80]) {
      await new Promise(requestAnimationFrame);
      $('dt-slider').value = value;
      lags.push($('dt-slider >> .seat').getAnimations().length > 0);
      for (const end = performance.now() + 120; performance.now() < end; );
    }
    return lags;
  });
  expect(lags).toEqual([true, false, false, false]);
});

test('a hundred sliders glide together, and of more than that none does', async ({ driver }) => {
  const glidingOf = async (count) => {
    await driver.mount('<dt-slider value=10></dt-slider>'.repeat(count), 'looks');
    return driver.evaluate(() => {
      for (const slider of $$('dt-slider')) slider.value = 80;
      return $$('dt-slider').filter((slider) => slider.shadowRoot.getAnimations().length).length;
    });
  };
  expect([await glidingOf(100), await glidingOf(103)]).toEqual([100, 0]);
});

test('the page sets how long a glide takes, and what follows a glide is not animated', async ({ driver }) => {
  await driver.mount('<dt-slider value=10 style="--dt-glide-duration:400ms"></dt-slider>', 'looks');
  const glidesAfter = (properties) =>
    driver.evaluate(async (properties) => {
      Object.assign($('dt-slider'), properties);
      const glides = $('dt-slider >> .seat').getAnimations();
      await Promise.all(glides.map((glide) => glide.finished));
      await drawn();
      return glides.map((glide) => glide.effect.getTiming().duration);
    }, properties);
  expect(await glidesAfter({ value: 20 })).toEqual([400]);
  expect(await glidesAfter({ max: 50 })).toEqual([]);
  expect(await glidesAfter({ dir: 'rtl' })).toEqual([]);
});

test('a thumb that the page sizes stays on its value, and an empty fill is not seen', async ({ driver }) => {
  const sliders = ['', 'dir=rtl', 'orientation=vertical'].map(
    (way, index) => `<dt-slider id=s${index} ${way}></dt-slider>`,
  );
  await driver.mount(`<style>::part(thumb) { width: 40px; height: 30px }</style>${sliders.join('')}`, 'looks');
  for (const slider of ['#s0', '#s1', '#s2']) {
    const { x, y } = await driver.centre(`${slider} >> .track`);
    expect(await driver.centre(`${slider} >> .thumb`)).toEqual({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });
  }
  await driver.mount('<dt-slider value=0></dt-slider>', 'looks');
  expect(await driver.evaluate(() => getComputedStyle($('dt-slider >> .fill'), '::before').width)).toBe('0px');
});

test('nothing glides under reduced motion', async ({ driver, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await driver.mount(
    inEveryLook((look) => `<dt-slider id=${look} look=${look} value=10></dt-slider>`),
    'looks',
  );
  const takeGlides = await watchGlides(driver);
  for (const look of LOOKS) await driver.click(await onTrack(driver, 0.5, `#${look}`));
  expect(await driver.events('change')).toHaveLength(LOOKS.length);
  expect(await takeGlides()).toEqual([]);
});

test('the page can style each state', async ({ driver }) => {
  const rules = ['dragging', 'pending', 'saving', 'failed', 'empty', 'range'].map(
    (state) => `dt-slider:state(${state})::part(track) { --${state}: 1 }`,
  );
  await driver.mount(`<style>${rules.join('')}</style><dt-slider value=""></dt-slider>`, 'looks');
  const styled = () =>
    driver.evaluate(() => {
      const style = getComputedStyle($('dt-slider >> [part~=track]'));
      const states = ['dragging', 'pending', 'saving', 'failed', 'empty', 'range'];
      return states.filter((state) => style.getPropertyValue(`--${state}`));
    });
  expect(await styled()).toEqual(['empty']);
  await driver.evaluate(() => {
    $('dt-slider').value = [20, 60];
    $('dt-slider').save = () => new Promise((_, reject) => Object.assign(globalThis, { reject }));
  });
  await expect.poll(styled).toEqual(['range']);
  await holdAlong(driver, [0.6, 0.8]);
  await expect.poll(styled).toEqual(['dragging', 'pending', 'range']);
  await driver.mouse.up();
  await expect.poll(styled).toEqual(['saving', 'range']);
  await driver.evaluate(() => reject(new Error('Down')));
  await expect.poll(styled).toEqual(['failed', 'range']);
});
