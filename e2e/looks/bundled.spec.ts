import { expect, test } from '../harness/test.js';
import { onTrack, shownValue } from '../slider/track.js';
import { alike, columns, partBoxes, takePicture } from './picture.js';

const WHITE = [255, 255, 255];
const hueOf = ([red, , blue]) => (red - blue > 15 ? 'red' : blue - red > 15 ? 'blue' : 'grey');

test('compact is one bar with its text inside, which wakes under the pointer', async ({ driver }) => {
  const slider = '<dt-slider look=compact label=Speed value=40 show-value=text></dt-slider>';
  await driver.mount(columns(2) + slider + slider.replace('>', ' orientation=vertical>'), 'looks');
  const tracks = await partBoxes(driver, 'track');
  const [[bar]] = tracks;
  expect(bar).toEqual(await driver.box('dt-slider'));
  for (const part of ['label', 'value']) {
    for (const [index, [text]] of (await partBoxes(driver, part)).entries()) {
      const [{ left, right, top, bottom }] = tracks[index];
      expect(Math.max(left - text.left, text.right - right, top - text.top, text.bottom - bottom)).toBeLessThanOrEqual(
        0,
      );
    }
  }
  const thumb = await driver.box('dt-slider >> [part~=thumb]');
  expect(thumb.width).toBe(3);
  const seen = async () => {
    const picture = await takePicture(driver);
    const topEdge = picture.within({ x: bar.x + bar.width / 2, y: bar.y, width: 100, height: 1 });
    return {
      fill: hueOf(picture.at(await onTrack(driver, 0.3))),
      thumb: picture.within(thumb).some((colour) => alike(colour, [37, 96, 224])),
      scale: topEdge.some((colour) => !alike(colour, topEdge.at(-1))),
    };
  };
  await driver.moveTo({ x: 2, y: 2 });
  expect(await seen()).toEqual({ fill: 'grey', thumb: false, scale: false });
  await driver.moveTo(await onTrack(driver, 0.8));
  expect(await seen()).toEqual({ fill: 'blue', thumb: true, scale: true });

  // The label is part of the track.
  await driver.click(await onTrack(driver, 0.05));
  expect(await shownValue(driver)).toBe(5);

  await driver.set('dt-slider', { value: 40, commit: 'confirm' });
  await driver.click(await onTrack(driver, 0.35));
  await driver.moveTo({ x: 2, y: 2 });
  expect(await seen(), 'a draft keeps its colour').toEqual({ fill: 'blue', thumb: false, scale: false });
});

test("a bar's text lies over its fill, and under floating buttons and the page's own layers", async ({ driver }) => {
  const bar = (attributes) =>
    `<dt-slider look=prominent label=HHHH value=90 show-value=text commit=confirm ${attributes}></dt-slider>`;
  const style = '<style>::part(label), ::part(value) { color: #f0f }</style>';
  const cover = '<div style="position: absolute; inset: 0; background: #fff"></div>';
  await driver.mount(
    `${style}${bar('actions=overlay style="margin: 0 -20px 10px 0"')}${bar('')}
    <div style="position: relative; margin-top: 40px">${bar('')}${cover}</div>`,
    'looks',
  );
  await driver.press('Tab', 'ArrowLeft');
  const picture = await takePicture(driver);
  const isSeen = ([box]) => picture.within(box).some((colour) => alike(colour, [255, 0, 255], 60));
  expect((await partBoxes(driver, 'label')).map(isSeen)).toEqual([true, true, false]);
  expect((await partBoxes(driver, 'value')).map(isSeen)).toEqual([true, false, false]);
});

test('prominent has the lower colour below the middle and the upper above, in every direction', async ({ driver }) => {
  // The attributes, and the hues at the left or top end, in the fill, and at the other end.
  const cases = [
    ['value=30', 'red red grey'],
    ['value=70', 'blue blue grey'],
    ['value=30 origin=end', 'grey red red'],
    ['value=70 inverted', 'grey blue blue'],
    ['value="20 70"', 'grey red grey'],
    ['value="40 80"', 'grey blue grey'],
    ['value=30 origin=center gradient', 'red red blue'],
    ['value=70 origin=center gradient style="direction: rtl"', 'blue blue red'],
    ['value=70 origin=center gradient inverted', 'blue blue red'],
    ['value=30 origin=center gradient orientation=vertical', 'blue red red'],
    ['value=70 origin=center gradient orientation=vertical inverted', 'red blue blue'],
  ];
  const sliders = cases.map(([attributes]) => `<dt-slider look=prominent ${attributes}></dt-slider>`);
  const style = '<style>body { --dt-lower-color: red; --dt-upper-color: blue }</style>';
  await driver.mount(columns(3) + style + sliders.join(''), 'looks');
  const picture = await takePicture(driver);
  const hueAt = ({ x, y, width, height }, at) =>
    hueOf(
      picture.at(width > height ? { x: x + width * at, y: y + height / 2 } : { x: x + width / 2, y: y + height * at }),
    );
  const fills = await partBoxes(driver, 'fill');
  const found = (await partBoxes(driver, 'track')).map(
    ([track], index) => `${hueAt(track, 0.05)} ${hueAt(fills[index][0], 0.5)} ${hueAt(track, 0.95)}`,
  );
  expect(found).toEqual(cases.map(([, hues]) => hues));
});

test('material, fluent and cupertino have the sizes of their systems', async ({ driver }) => {
  const sliders = ['material', 'fluent', 'cupertino'].map(
    (look) => `<dt-slider look=${look} ticks step=10></dt-slider>`,
  );
  await driver.mount(columns(1) + sliders.join(''), 'looks');
  const thumbs = (await partBoxes(driver, 'thumb')).flat();
  expect(thumbs.map(({ width, height }) => `${width} × ${height}`)).toEqual(['4 × 44', '20 × 20', '28 × 28']);
  expect((await partBoxes(driver, 'track')).map(([track]) => track.height)).toEqual([16, 4, 4]);

  // Material's track stands 6 px off the thumb, and its dots are light on the fill and dark off it.
  const picture = await takePicture(driver);
  const [{ left, right, y, height }] = thumbs;
  const isClear = (x) => alike(picture.at({ x, y: y + height / 2 }), WHITE);
  expect([left - 7, left - 5, right + 5, right + 7].map(isClear)).toEqual([false, true, true, false]);
  expect(picture.at(await onTrack(driver, 0.2))).toEqual(WHITE);
  expect(picture.at(await onTrack(driver, 0.8))).toEqual([103, 80, 164]);
});
