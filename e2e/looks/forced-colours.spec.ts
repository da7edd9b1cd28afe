import { expect, test } from '../harness/test.js';
import { alike, columns, contrast, grown, inEveryLook, LOOKS, partBoxes, takePicture } from './picture.js';

const AWAY = { x: 2, y: 2 };

for (const colorScheme of ['light', 'dark']) {
  test(`in forced colours, track, fill, thumbs and focus can be told apart: ${colorScheme}`, async ({
    driver,
    page,
  }) => {
    await page.emulateMedia({ forcedColors: 'active', colorScheme });
    // The page's own colours must give way.
    const own =
      '--dt-fill: Canvas; --dt-track-color: Canvas; --dt-thumb-border-color: Canvas; --dt-focus-color: Canvas';
    const slider = (look) => `<dt-slider look=${look} value="20 60" step=20 ticks gradient style="${own}"></dt-slider>`;
    await driver.mount(
      inEveryLook((look) => `<p>${slider(look)}</p>`),
      'looks',
    );
    const resting = await takePicture(driver);
    const ground = resting.at(AWAY);
    const stands = (colour) => contrast(colour, ground) >= 3;
    const [thumbs, ticks] = [await partBoxes(driver, 'thumb'), await partBoxes(driver, 'tick')];
    for (const [index, look] of LOOKS.entries()) {
      const { x, y, width, height } = await driver.box(`[look=${look}]`);
      const across = (at) => resting.within({ x: Math.round(x + width * at), y, width: 1, height }).filter(stands);
      const [track, fill] = [across(0.11), across(0.31)];
      expect(track.length, `${look} track`).toBeGreaterThanOrEqual(2);
      expect(fill.length - track.length, `${look} fill is thicker`).toBeGreaterThanOrEqual(3);
      expect(
        fill.some((colour) => !alike(colour, track[0], 40)),
        `${look} fill has its own colour`,
      ).toBe(true);
      expect(resting.within(ticks[index][4]).some(stands), `${look} tick`).toBe(true);
      for (const thumb of thumbs[index]) {
        const tip = { ...thumb, height: 4 };
        expect(resting.within(tip).some(stands), `${look} thumb`).toBe(true);
        await driver.press('Tab');
        const above = { ...thumb, y: thumb.y - 4, height: 2 };
        const count = (picture) => picture.within(grown(above, 1)).filter(stands).length;
        expect(count(await takePicture(driver)), `${look} focus`).toBeGreaterThan(count(resting));
      }
    }
  });
}

test('in forced colours, text can be read and a failure seen', async ({ driver, page }) => {
  await page.emulateMedia({ forcedColors: 'active', colorScheme: 'dark' });
  const slider = (look) =>
    `<dt-slider look=${look} label=Label show-value=tooltip><option value=10>Mark</option></dt-slider>`;
  await driver.mount(columns(2) + inEveryLook(slider), 'looks');
  const resting = await takePicture(driver);
  const lit = (picture, box) =>
    picture.within(box).filter((colour) => contrast(colour, resting.at(AWAY)) >= 4.5).length;
  for (const part of ['label', 'tooltip', 'mark-label']) {
    for (const [index, [box]] of (await partBoxes(driver, part)).entries())
      expect(lit(resting, grown(box, -4)), `${LOOKS[index]} ${part}`).toBeGreaterThan(10);
  }

  await driver.evaluate(() => {
    for (const slider of $$('dt-slider')) slider.save = () => Promise.reject(new Error('Down'));
  });
  for (const _ of LOOKS) await driver.press('Tab', 'ArrowLeft');
  await driver.evaluate(() => document.activeElement.blur());
  const failed = await takePicture(driver);
  for (const look of LOOKS) {
    const { x, y, height } = await driver.box(`[look=${look}] >> .control`);
    const beside = { x: x - 2, y, width: 2, height };
    expect([lit(resting, beside), lit(failed, beside) > 10], look).toEqual([0, true]);
  }
});
