import { createCanvas, loadImage } from '@napi-rs/canvas';
import { expect, test } from '../harness/test.js';
import { alike, contrast, inEveryLook, LOOKS, partBoxes, takePicture } from '../looks/picture.js';
import { mountAll } from './stage.js';

const PANELS = {
  'a dark panel on a light page': ['light', 'background: #111827; color: oklch(0.97 0.003 264)'],
  'a light panel on a dark page': ['dark', 'background: #fff; color: #222'],
};

const CONTROLS = `${inEveryLook(
  (look) =>
    `<dt-slider look=${look} label=Label hint=Hint value=20 show-value=text commit=confirm actions=overlay></dt-slider>`,
)}<dt-entry value=Text label=Label></dt-entry><dt-entry type=number text-width=3></dt-entry>
  <dt-group commit=confirm actions=overlay><dt-slider name=a value=20></dt-slider></dt-group>
  <canvas width=200 height=50></canvas>`;

/** Each text, with the box in which it is to be found. */
function readTexts() {
  const parts = '[part=label], [part=value], [part=hint], [part=message], [part=input], button';
  const texts = $$('dt-slider, dt-entry, dt-group').flatMap((host) =>
    [...host.shadowRoot.querySelectorAll(parts)]
      .filter((part) => part.offsetWidth)
      .map((part) => {
        const range = new Range();
        range.selectNodeContents(document.createTreeWalker(part, NodeFilter.SHOW_TEXT).nextNode() ?? part);
        const { x, y, width, height } = (part.localName === 'input' ? part : range).getBoundingClientRect();
        const name = `${host.look ?? host.localName} ${part.getAttribute('part')}`;
        return { name, box: { x: x + 2, y: y + 3, width: width - 4, height: height - 6 } };
      }),
  );
  const { x, y } = $('canvas').getBoundingClientRect();
  return [...texts, { name: 'canvas', box: { x, y, width: 60, height: 16 } }];
}

/** The contrast between the commonest colour of a box, and that which differs most from it. */
function inkContrast(colours) {
  const counts = new Map();
  for (const colour of colours) counts.set(`${colour}`, (counts.get(`${colour}`) ?? 0) + 1);
  const ground = colours.reduce((a, b) => (counts.get(`${b}`) > counts.get(`${a}`) ? b : a));
  return Math.max(...colours.map((colour) => contrast(colour, ground)));
}

for (const [name, [scheme, panel]] of Object.entries(PANELS)) {
  test(`every text can be read in ${name} that declares no colour scheme`, async ({ driver }) => {
    const grid = 'display: grid; grid-template-columns: repeat(3, 1fr); gap: 70px 20px; padding: 10px 10px 60px';
    await mountAll(
      driver,
      `<style>:root { color-scheme: ${scheme} } main { ${grid}; font-size: 20px } .panel { ${panel} }</style>
      <main>${CONTROLS}</main>`,
    );
    // The colours change while the controls are hidden, as those in a closed dialog are.
    await driver.evaluate(async () => {
      const surface = new Surface($('canvas'));
      surface.add(new SliderWidget({ label: 'MMMMMM' }), { x: 0, y: 0, width: 200, height: 50 });
      $('main').style.display = 'none';
      await drawn();
      $('main').className = 'panel';
      await drawn();
      $('main').style.display = '';
    });
    for (let index = 0; index < 7; index++) {
      await driver.evaluate((index) => $$('dt-slider')[index].focus(), index);
      await driver.press('ArrowRight');
    }
    await driver.evaluate(() => $('[type=number]').focus());
    await driver.keyboard.type('MM');
    const picture = await takePicture(driver);
    const texts = await driver.evaluate(readTexts);
    expect(texts).toHaveLength(6 * 5 + 7);
    for (const { name, box } of texts) expect.soft(inkContrast(picture.within(box)), name).toBeGreaterThan(4);
  });
}

test('the scheme follows a change of the text colour, and leaves a middle tone to the page', async ({ driver }) => {
  await mountAll(driver, '<main style="color-scheme: light"><dt-entry></dt-entry></main>');
  const scheme = () => driver.evaluate(() => getComputedStyle($('dt-entry >> input')).colorScheme);
  for (const [color, expected] of [
    ['white', 'dark'],
    ['gray', 'light'],
    ['lab(90 0 0)', 'dark'],
    ['color(display-p3 0.1 0.1 0.1)', 'light'],
  ]) {
    await driver.evaluate((color) => $('main').style.setProperty('color', color), color);
    await expect.poll(scheme, color).toBe(expected);
  }
});

test('every look asks for its track, fill and tooltip to be printed', async ({ driver }) => {
  await mountAll(
    driver,
    inEveryLook((look) => `<dt-slider look=${look} show-value=tooltip ticks></dt-slider>`),
  );
  const adjustments = await driver.evaluate(() =>
    $$('dt-slider').flatMap(({ shadowRoot }) =>
      ['track', 'fill', 'thumb', 'tick', 'tooltip'].map(
        (part) => getComputedStyle(shadowRoot.querySelector(`[part~=${part}]`)).printColorAdjust,
      ),
    ),
  );
  expect(adjustments).toEqual(Array(30).fill('exact'));
});

test('a full-page screenshot shows the sliders below the fold', async ({ driver, page }) => {
  const sliders = inEveryLook((look) => `<dt-slider look=${look} style="--dt-fill: #f0f"></dt-slider>`);
  await mountAll(driver, `<div style="height: 4000px"></div>${sliders}`);
  const image = await loadImage(await page.screenshot({ fullPage: true }));
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  for (const [index, [{ x, y, width, height }]] of (await partBoxes(driver, 'fill')).entries()) {
    const colour = [...context.getImageData(x + width / 2, y + height / 2, 1, 1).data].slice(0, 3);
    expect.soft(alike(colour, [255, 0, 255]), LOOKS[index]).toBe(true);
  }
});
