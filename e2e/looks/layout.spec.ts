import { expect, test } from '../harness/test.js';
import { onTrack, shownValue } from '../slider/track.js';
import { alike, columns, grown, inEveryLook, LOOKS, partBoxes, pointsIn, takePicture } from './picture.js';

const WHITE = [255, 255, 255];
const MARKS = '<option value=0>The lowest</option><option value=100>The highest</option>';

test('every look obeys its width, and shrinks in flex and grid without overflowing', async ({ driver }) => {
  const cases = [
    ['', '', 300],
    ['', 'width: 120px', 120],
    ['', 'max-width: 150px', 150],
    ['', 'width: 50px; min-width: 140px', 140],
    ['display: flex; width: 110px', '', 110],
    ['display: flex', 'flex: 1', 300],
    ['display: grid; grid-template-columns: 1fr 1fr', '', 150],
  ];
  const row = ([outer, own]) =>
    inEveryLook(
      (look) => `<div style="width: 300px; overflow: auto; ${outer}">
        <dt-slider look=${look} style="${own}" label=Unbreakablylongwordforalabel value=100 show-value=text></dt-slider>
      </div>`,
    );
  await driver.mount(cases.map(row).join(''), 'looks');
  const found = await driver.evaluate(() =>
    $$('dt-slider').map(({ look, offsetWidth, parentElement: { scrollWidth, clientWidth } }) => [
      look,
      offsetWidth,
      scrollWidth - clientWidth,
    ]),
  );
  expect(found).toEqual(cases.flatMap(([, , width]) => LOOKS.map((look) => [look, width, 0])));
});

test("the track is drawn from edge to edge in one tone, and its box is the thumbs' travel", async ({ driver }) => {
  const slider = (look) => `<dt-slider look=${look} value="" style="--dt-track-color: #0008"></dt-slider>
    <dt-slider look=${look} value="0 100"></dt-slider>`;
  await driver.mount(columns(2) + inEveryLook(slider), 'looks');
  const picture = await takePicture(driver);
  const [tracks, thumbs] = [await partBoxes(driver, 'track'), await partBoxes(driver, 'thumb')];
  for (const [index, look] of LOOKS.entries()) {
    const { left, right } = await driver.box(`[look=${look}]`);
    const [{ y, height }] = tracks[2 * index];
    const drawn = [left - 1, left + 2, (left + right) / 2, right - 3, right + 1].map((x) =>
      picture.at({ x, y: y + height / 2 }),
    );
    expect(
      drawn.map(([red]) => Math.round(red / 20) * 20),
      look,
    ).toEqual([260, 120, 120, 120, 260]);

    const [track] = tracks[2 * index + 1];
    const [first, last] = thumbs[2 * index + 1].map(({ x, width }) => x + width / 2);
    expect(first, look).toBeCloseTo(track.left, 0);
    expect(last, look).toBeCloseTo(track.right, 0);
  }
});

test('every look fills from the right place in every direction', async ({ driver }) => {
  // The attributes, and whether the fill covers 20% and 80% of the track from its left or top.
  const cases = [
    ['value=40', [true, false]],
    ['value=40 dir=rtl', [false, true]],
    ['value=40 style="direction: rtl" inverted', [true, false]],
    ['value=40 origin=end', [false, true]],
    ['value=95 origin=center', [false, true]],
    ['value="5 50"', [true, false]],
    ['value=50 orientation=vertical', [false, true]],
    ['value=50 orientation=vertical inverted dir=rtl', [true, false]],
  ];
  const row = ([attributes]) => inEveryLook((look) => `<dt-slider look=${look} ${attributes}></dt-slider>`);
  const style = '<style>body { --dt-fill: #f0f; font-size: 9px }</style>';
  await driver.mount(columns(6) + style + cases.map(row).join(''), 'looks');
  const picture = await takePicture(driver);
  const found = (await partBoxes(driver, 'track')).map(([{ x, y, width, height }]) =>
    [0.2, 0.8].map((at) => {
      const point =
        width > height ? { x: x + width * at, y: y + height / 2 } : { x: x + width / 2, y: y + height * at };
      return alike(picture.at(point), [255, 0, 255]);
    }),
  );
  expect(found).toEqual(cases.flatMap(([, filled]) => LOOKS.map(() => filled)));
});

test('nothing is clipped at the ends: rings reach out, and tooltips and labels stay in', async ({ driver }) => {
  const slider = (look) => `<dt-slider look=${look} value="0 100" show-value=tooltip>${MARKS}</dt-slider>`;
  const ring = '<style>::part(thumb) { opacity: 1; outline: 2px solid #f0f; outline-offset: 8px }</style>';
  await driver.mount(`${columns(2)}<style>body { gap: 40px }</style>${ring}${inEveryLook(slider)}`, 'looks');
  const picture = await takePicture(driver);
  const [thumbs, tooltips, labels] = [
    await partBoxes(driver, 'thumb'),
    await partBoxes(driver, 'tooltip'),
    await partBoxes(driver, 'mark-label'),
  ];
  for (const [index, look] of LOOKS.entries()) {
    const host = await driver.box(`[look=${look}]`);
    for (const thumb of thumbs[index]) {
      const ring = pointsIn(grown(thumb, 12)).filter((point) => alike(picture.at(point), [255, 0, 255], 90));
      const extent = (axis) => Math.max(...ring.map((at) => at[axis])) - Math.min(...ring.map((at) => at[axis])) + 1;
      expect(Math.abs(extent('x') - thumb.width - 20), look).toBeLessThanOrEqual(2);
    }
    for (const text of [...tooltips[index], ...labels[index]]) {
      const outside = Math.max(
        host.left - text.left,
        text.right - host.right,
        host.top - text.top,
        text.bottom - host.bottom,
      );
      expect(outside, look).toBeLessThan(1);
      expect(
        picture.within(text).every((colour) => alike(colour, WHITE)),
        look,
      ).toBe(false);
    }
  }
});

test('a vertical track stays put while its tooltip grows and its buttons come', async ({ driver }) => {
  const slider = (look) =>
    `<dt-slider look=${look} orientation=vertical max=1000000 value=0 show-value=tooltip commit=confirm></dt-slider>`;
  await driver.mount(inEveryLook(slider), 'looks');
  const before = await partBoxes(driver, 'track');
  for (const _ of LOOKS) {
    await driver.evaluate(() => $('dt-slider:not(:state(pending))').focus());
    await driver.press('End');
  }
  await takePicture(driver);
  expect(await partBoxes(driver, 'track')).toEqual(before);
  const thumbs = await partBoxes(driver, 'thumb');
  for (const [index, [tooltip]] of (await partBoxes(driver, 'tooltip')).entries())
    expect(tooltip.right, LOOKS[index]).toBeLessThanOrEqual(thumbs[index][0].left);
});

test('the target is 24 px, and 44 px on a coarse pointer', async ({ driver, cdp }) => {
  await driver.mount(
    inEveryLook((look) => `<dt-slider look=${look}></dt-slider>`),
    'looks',
  );
  const heights = () => driver.evaluate(() => $$('dt-slider').map((slider) => slider.offsetHeight));
  expect(await heights()).toEqual([24, 24, 24, 44, 24, 32]);
  await cdp.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  await expect.poll(heights).toEqual([44, 44, 44, 44, 44, 44]);
  expect((await driver.box('[look=compact] >> [part~=track]')).height).toBe(44);

  // A hint moves up close to the track, but takes none of its target.
  await driver.set('dt-slider', { hint: 'A hint' });
  await driver.drawn();
  const { x, y } = await onTrack(driver, 0.1);
  expect((await driver.box('dt-slider >> [part~=hint]')).top).toBeLessThan(y + 21);
  await driver.click({ x, y: y + 21 });
  expect(await shownValue(driver)).toBe(10);
});
