import { expect, test } from '../harness/test.js';
import { dragAlong, holdAlong, onTrack, shownValue } from './track.js';

test('a press on the track sends the nearest thumb, unless that is turned off', async ({ driver }) => {
  await driver.mount('<dt-slider value="20 80"></dt-slider><dt-slider id="off" track-press="none"></dt-slider>');
  await dragAlong(driver, [0.6]);
  await dragAlong(driver, [0.1, 0.2], '#off');
  await dragAlong(driver, [0.5, 0.7], '#off');
  expect(await driver.events()).toEqual(['input [20,60]', 'change [20,60]', 'input 70', 'change 70']);
});

test('a press off the centre of a thumb, and a wiggle within a step, change nothing', async ({ driver }) => {
  await driver.mount(
    '<dt-slider max="1000" value="500"></dt-slider><dt-slider id="few" max="4" value="2"></dt-slider>',
  );
  const centre = await onTrack(driver, 0.5);
  await driver.click({ ...centre, x: centre.x + 5 });
  await dragAlong(driver, [0.5, 0.55, 0.45], '#few');
  expect(await driver.events()).toEqual([]);
  expect(await shownValue(driver)).toBe(500);
});

test('the middle and right buttons change nothing', async ({ driver, engineName }) => {
  test.skip(engineName === 'webkit', 'The WebKit driver can release only the left button');
  await driver.mount('<dt-slider max="1000" value="500"></dt-slider>');
  await driver.evaluate(() => addEventListener('contextmenu', (event) => event.preventDefault()));
  for (const button of ['middle', 'right']) await driver.click(await onTrack(driver, 0.9), { button });
  expect(await driver.events()).toEqual([]);
  expect(await shownValue(driver)).toBe(500);
});

test('of stacked thumbs, the first move picks one that can go that way', async ({ driver }) => {
  await driver.mount('<dt-slider value="100 100"></dt-slider><dt-slider id="mid" value="50 50 50"></dt-slider>');
  await dragAlong(driver, [1, 0.6]);
  await dragAlong(driver, [0.5, 0.7], '#mid');
  expect(await driver.events('change')).toEqual(['change [60,100]', 'change [50,50,70]']);
});

test('thumbs stop, push or swap, and the focus stays with the drag', async ({ driver }) => {
  const rules = ['stop', 'push', 'swap'];
  await driver.mount(
    rules
      .map((rule) => `<dt-slider id="${rule}" collision="${rule}" min-gap="5" value="20 40 60"></dt-slider>`)
      .join(''),
  );
  for (const rule of rules) await dragAlong(driver, [0.2, 0.3, 0.7], `#${rule}`);
  await driver.press('ArrowRight');
  expect(await driver.events('change')).toEqual([
    'change [35,40,60]',
    'change [70,75,80]',
    'change [40,60,70]',
    'change [40,60,71]',
  ]);
});

test('Shift drags at a fifth of the speed, with no jump either way', async ({ driver }) => {
  await driver.mount('<dt-slider value="20"></dt-slider>');
  await holdAlong(driver, [0.2, 0.3]);
  await driver.keyboard.down('Shift');
  await driver.moveTo(await onTrack(driver, 0.8));
  await driver.keyboard.up('Shift');
  await driver.moveTo(await onTrack(driver, 0.9));
  await driver.mouse.up();
  expect(await driver.events()).toEqual(['input 30', 'input 40', 'input 50', 'change 50']);
});

test('drag-range moves the fill whole, as far as the end', async ({ driver }) => {
  await driver.mount('<dt-slider value="20 50" drag-range></dt-slider>');
  await dragAlong(driver, [0.35, 0.45, 1]);
  expect(await driver.events()).toEqual(['input [30,60]', 'input [70,100]', 'change [70,100]']);
});

test('a release past the end or over an iframe commits once, and the thumb stops following', async ({ driver }) => {
  await driver.mount(
    '<dt-slider value="20" style="width: 418px"></dt-slider><iframe style="width: 800px" srcdoc="Text"></iframe>',
  );
  for (const below of [0, 80]) {
    await driver.set('dt-slider', { value: 20 });
    const start = await onTrack(driver, 0.2);
    await driver.drag(start, { x: start.x + 30, y: start.y }, { x: 700, y: start.y + below });
    await driver.moveTo(start);
    expect(await driver.events('change')).toEqual(['change 100']);
    expect(await shownValue(driver)).toBe(100);
  }
});

test('Escape returns to where the drag began, and the pointer is then ignored', async ({ driver }) => {
  await driver.mount('<dt-slider value="20"></dt-slider>');
  await holdAlong(driver, [0.2, 0.6]);
  await driver.press('Escape');
  await driver.moveTo(await onTrack(driver, 0.8));
  await driver.mouse.up();
  expect(await driver.events()).toEqual(['input 60', 'input 20']);
});

test('a clock that writes during a drag does not fight the thumb', async ({ driver }) => {
  await driver.mount('<dt-slider value="10"></dt-slider>');
  await driver.stopClock();
  await holdAlong(driver, [0.1]);
  await driver.evaluate(() => {
    let time = 10;
    setInterval(() => ($('dt-slider').value = ++time), 250);
  });
  for (const fraction of [0.3, 0.55, 0.8]) {
    const point = await onTrack(driver, fraction);
    await driver.moveTo(point);
    await driver.tick(500);
    expect((await driver.centre('dt-slider >> [part=thumb]')).x).toBeCloseTo(point.x, 0);
  }
  await driver.mouse.up();
  expect(await driver.events('change')).toEqual(['change 80']);
});

test('pointer mapping and thumbOffsets hold under any transform', async ({ driver, engineName }) => {
  await driver.mount('<div style="width: 418px; margin: 280px auto"><dt-slider value="0"></dt-slider></div>');
  const styles = ['scale(0.6)', 'rotate(30deg)', 'rotate(90deg)', 'scaleX(-1)', 'skewY(20deg) scale(1.2, 0.7)'];
  // Older WebKit leaves CSS zoom out of every rectangle that it reports.
  const zooms = engineName === 'webkit' ? [] : [{ transform: '', zoom: '1.5' }];
  for (const style of [...styles.map((transform) => ({ transform })), ...zooms]) {
    const offsets = await driver.evaluate(async (style) => {
      Object.assign($('div').style, style, style.zoom && { margin: '0' });
      $('dt-slider').value = 75;
      await drawn();
      await Promise.allSettled(
        $('dt-slider')
          .shadowRoot.getAnimations()
          .map((each) => each.finished),
      );
      return $('dt-slider').thumbOffsets();
    }, style);
    expect(offsets, JSON.stringify(style)).toEqual([{ x: expect.closeTo(309, 0), y: expect.closeTo(12, 0) }]);
    const point = await driver.centre('dt-slider >> [part=thumb]');
    await driver.set('dt-slider', { value: 0 });
    await driver.click(point);
    expect(await shownValue(driver), JSON.stringify(style)).toBe(75);
  }
});

test('right to left follows the computed direction', async ({ driver }) => {
  await driver.mount(`<div dir="rtl"><dt-slider id="a" value="30"></dt-slider></div>
    <section style="direction: rtl"><dt-slider id="b" value="30"></dt-slider></section>
    <dt-slider id="c" value="30" inverted></dt-slider>`);
  for (const id of ['#a', '#b', '#c']) {
    expect((await driver.centre(`${id} >> [part=thumb]`)).x).toBeCloseTo((await onTrack(driver, 0.7, id)).x, 0);
    await driver.press('Tab', 'ArrowLeft');
    await dragAlong(driver, [0.1], id);
    expect(await driver.events('change')).toEqual(['change 31', 'change 90']);
  }
});

test('a vertical slider has min at the bottom, also on a scrolled page', async ({ driver }) => {
  await driver.mount('<dt-slider orientation="vertical" style="margin: 900px 0; height: 418px"></dt-slider>');
  await driver.evaluate(() => scrollTo(0, 850));
  await driver.drawn();
  await dragAlong(driver, [0.75]);
  await driver.press('ArrowUp');
  expect(await driver.events('change')).toEqual(['change 75', 'change 76']);
});

test('scales, marks and constrain decide where a press lands', async ({ driver }) => {
  const marks = '<option value="10">Ten</option><option value="63"></option>';
  await driver.mount(`<dt-slider id="log" scale="log" min="1" max="10000" value="1"></dt-slider>
    <dt-slider id="custom" value="0"></dt-slider>
    <dt-slider id="only" snap="marks" value="10">${marks}</dt-slider>
    <dt-slider id="magnet" snap="magnetic" step="0.1" value="0">${marks}</dt-slider>
    <dt-slider id="limited" value="0"></dt-slider>`);
  await driver.evaluate(() => {
    $('#custom').scale = { toFraction: (value) => Math.sqrt(value / 100), fromFraction: (share) => 100 * share ** 2 };
    $('#limited').constrain = (value) => Math.min(value, 42);
  });
  for (const id of ['#log', '#custom', '#only', '#limited']) await dragAlong(driver, [0.5], id);
  await dragAlong(driver, [0.625], '#magnet');
  await dragAlong(driver, [0.25], '#magnet');
  expect(await driver.events('change')).toEqual([100, 25, 63, 42, 63, 25].map((value) => `change ${value}`));
});

test('a double click resets where that is asked for', async ({ driver }) => {
  await driver.mount('<dt-slider value="30" double-click="reset"></dt-slider>');
  await driver.click(await onTrack(driver, 0.8), { clickCount: 2 });
  expect(await driver.events('change')).toEqual(['change 80', 'change 30']);
});

test('the wheel steps only a focused slider that asks for it, and commits at rest', async ({ driver }) => {
  await driver.mount('<dt-slider wheel></dt-slider>');
  await driver.stopClock();
  await driver.evaluate(() => {
    globalThis.wheels = [];
    addEventListener('wheel', (event) => wheels.push(event.defaultPrevented));
  });
  const turn = async (count) => {
    await driver.mouse.wheel(0, -100);
    await expect.poll(() => driver.evaluate(() => wheels.length)).toBe(count);
  };
  await driver.moveTo(await onTrack(driver, 0.5));
  await turn(1);
  await driver.press('Tab');
  await turn(2);
  await turn(3);
  expect(await driver.evaluate(() => wheels)).toEqual([false, true, true]);
  expect(await driver.events()).toEqual(['input 51', 'input 52']);
  await driver.tick(1000);
  expect(await driver.events()).toEqual(['change 52']);
});

test('an unanswered slider has no value until it is pressed, and a discard takes the answer back', async ({
  driver,
}) => {
  await driver.mount('<form><dt-slider name="score" value="" commit="confirm"></dt-slider></form>');
  const seen = () =>
    driver.evaluate(() => [
      $('dt-slider').value,
      $('dt-slider').matches(':state(empty)'),
      [...new FormData($('form'))],
    ]);
  expect(await seen()).toEqual([null, true, []]);
  await dragAlong(driver, [0.5]);
  expect(await seen()).toEqual([50, false, []]);
  await driver.press('Escape');
  expect(await seen()).toEqual([null, true, []]);
  await driver.press('End', 'Enter');
  expect(await seen()).toEqual([100, false, [['score', '100']]]);
});
