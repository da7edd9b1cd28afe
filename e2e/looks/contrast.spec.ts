import { expect, test } from '../harness/test.js';
import { columns, contrast, inEveryLook, partBoxes, pointsIn, takePicture } from './picture.js';

const PAGES = { light: 'background: #fff; color: #222', dark: 'background: #1c1c1e; color: #eee' };
const HARD_COLOURS = ['red', 'blue', 'lime', 'yellow', 'black', 'white'];

const sliders = `${inEveryLook(
  (look) => `
    <dt-slider look=${look} id=${look} label=Label hint=Hint value=60 show-value=text thumb-visibility=always>
      <option value=50>Mark</option>
    </dt-slider>
    <dt-slider look=${look} label=Label value=40 show-value=tooltip commit=confirm thumb-visibility=always></dt-slider>`,
)}${HARD_COLOURS.map(
  (colour) => `<dt-slider look=prominent label=${colour} value=60 show-value=text gradient thumb-visibility=always
    style="--dt-accent: ${colour}"></dt-slider>`,
).join('')}`;

/** Each text's colour with its alpha, and a line through the middle of its letters. */
function readTexts() {
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  const parts = '[part~=label] slot, [part~=value], [part~=hint], [part~=mark-label], [part~=tooltip], button';
  return $$('dt-slider').flatMap((slider) =>
    [...slider.shadowRoot.querySelectorAll(parts)].map((element) => {
      const { color, opacity } = getComputedStyle(element);
      context.clearRect(0, 0, 1, 1);
      context.fillStyle = color;
      context.fillRect(0, 0, 1, 1);
      const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
      const range = new Range();
      range.selectNodeContents(element.firstChild);
      const { x, y, width, height } = range.getBoundingClientRect();
      return {
        name: `${slider.look} ${slider.label} "${element.textContent}"`,
        colour: [red, green, blue],
        alpha: (alpha / 255) * opacity,
        line: { x, y: y + height / 2, width, height: 1 },
      };
    }),
  );
}

for (const [scheme, page] of Object.entries(PAGES)) {
  test(`text has a contrast of 4.5 and thumbs of 3 in every look: ${scheme}`, async ({ driver }) => {
    await driver.mount(`${columns(4)}<style>body { color-scheme: ${scheme}; ${page} }</style>${sliders}`, 'looks');
    for (let index = 1; index < 12; index += 2) {
      await driver.evaluate((index) => $$('dt-slider')[index].focus(), index);
      await driver.press('ArrowRight');
    }
    await driver.evaluate(() => $$('dt-slider')[11].blur());
    // The compact fill is at its strongest under the pointer.
    await takePicture(driver);
    await driver.moveTo(await driver.centre('#compact >> [part~=track]'));
    const whole = await takePicture(driver);
    const texts = await driver.evaluate(readTexts);
    const thumbs = (await partBoxes(driver, 'thumb')).flat();
    await driver.evaluate(() => {
      $('style').append(`
        dt-slider, ::part(apply), ::part(discard) { -webkit-text-fill-color: transparent }
        ::part(thumb) { visibility: hidden }`);
    });
    const behind = await takePicture(driver);

    expect(texts).toHaveLength(6 * 8 + HARD_COLOURS.length * 2);
    for (const { name, colour, alpha, line } of texts) {
      const over = (ground) => ground.map((channel, index) => channel + (colour[index] - channel) * alpha);
      const least = Math.min(...behind.within(line).map((ground) => contrast(over(ground), ground)));
      expect.soft(least, name).toBeGreaterThanOrEqual(4.5);
      const inked = pointsIn(line).some((point) => contrast(whole.at(point), behind.at(point)) >= 2);
      expect.soft(inked, `${name} is drawn`).toBe(true);
    }
    // The upper part of a round thumb lies on the page. A bar's thumb has the fill to one side, the track to the other.
    for (const [index, { x, y, width, height }] of thumbs.entries()) {
      for (const left of [x, x + width / 2]) {
        const points = pointsIn({ x: left, y, width: width / 2, height: height / 3 });
        const best = Math.max(...points.map((point) => contrast(whole.at(point), behind.at(point))));
        expect.soft(best, `thumb ${index}`).toBeGreaterThanOrEqual(3);
      }
    }
  });
}
