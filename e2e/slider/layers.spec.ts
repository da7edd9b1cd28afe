import { mountAll, remount } from '../guest/stage.js';
import { expect, test } from '../harness/test.js';
import { onTrack } from './track.js';

const LOOKS = ['default', 'compact', 'prominent', 'material', 'fluent', 'cupertino'];
const DIRECTIONS = [
  '',
  'dir="rtl"',
  'inverted',
  'dir="rtl" inverted',
  'orientation="vertical"',
  'orientation="vertical" inverted',
];

test('a backdrop, what it lights, and a zone lie where the thumbs do, in every look and direction', async ({
  driver,
}) => {
  const lit = 'block-size: 20px; margin-inline: calc(var(--dt-fill-from) * 100%) calc((1 - var(--dt-fill-to)) * 100%)';
  const cases = LOOKS.flatMap((look) => DIRECTIONS.map((direction) => `look="${look}" ${direction}`));
  const slider = (attributes) =>
    `<dt-slider ${attributes} label="Price" value="0 100" zones='[{ "from": 10, "to": 40 }]' style="--dt-glide-duration: 0s">
      <div slot="backdrop"><div style="${lit}"></div></div></dt-slider>`;
  await mountAll(driver, cases.map(slider).join(''));
  const faults = await driver.evaluate(
    (cases) =>
      $$('dt-slider').flatMap((slider, index) => {
        const isUpright = slider.orientation === 'vertical';
        const [start, end] = isUpright ? ['top', 'bottom'] : ['left', 'right'];
        const rect = (element) => element.getBoundingClientRect();
        const isBetweenThumbs = (element) => {
          const thumbs = [...slider.shadowRoot.querySelectorAll('[part=thumb]')].map(rect);
          const [low, high] = thumbs.map((box) => (box[start] + box[end]) / 2).sort((a, b) => a - b);
          return Math.abs(rect(element)[start] - low) < 1 && Math.abs(rect(element)[end] - high) < 1;
        };
        const backdrop = slider.firstElementChild;
        const track = rect(slider.shadowRoot.querySelector('[part=track]'));
        const found = {
          backdrop: isBetweenThumbs(backdrop),
          above: isUpright ? rect(backdrop).right <= track.left + 1 : rect(backdrop).bottom <= track.top + 1,
        };
        slider.value = [10, 40];
        found.lit = isBetweenThumbs(backdrop.firstChild);
        found.zone = isBetweenThumbs(slider.shadowRoot.querySelector('[part=zone]'));
        return Object.keys(found).flatMap((name) => (found[name] ? [] : `${cases[index]}: ${name}`));
      }),
    cases,
  );
  expect(faults).toEqual([]);

  await remount(driver, '<dt-slider><canvas slot="backdrop" style="height: 40px"></canvas></dt-slider>');
  await driver.click({ x: (await onTrack(driver, 0.2)).x, y: (await driver.centre('canvas')).y });
  expect(await driver.events('change')).toEqual(['change 20']);
});

test('zones are parts, are spoken, change without redrawing the rest, and have a limit', async ({ driver }) => {
  await driver.mount('<dt-slider label="Time" step="0.1" key-step="5" value="7.3" show-value="text"></dt-slider>');
  const spoken = () => driver.evaluate(() => $('dt-slider >> input').getAttribute('aria-valuetext'));
  const chapters = [
    { from: 0, to: 12.3, label: 'Intro' },
    { from: 12.3, to: 500, label: '<b>Main', part: 'main long' },
    { from: 200, to: 300 },
  ];
  await driver.set('dt-slider', { zones: chapters });
  expect(await spoken()).toBe('7.3, Intro');
  await driver.evaluate(() => $('dt-slider').focus());
  await driver.press('ArrowRight');
  expect(await spoken()).toBe('12.3, <b>Main');
  const seen = await driver.evaluate((chapters) => {
    const slider = $('dt-slider');
    slider.zones = [...chapters, { from: 0, to: 1, part: 'buffer' }];
    const observer = new MutationObserver(() => {});
    observer.observe(slider.shadowRoot, { subtree: true, attributes: true, childList: true, characterData: true });
    slider.zones = [...chapters, { from: 0, to: 2, part: 'buffer' }];
    const touched = observer.takeRecords().map(({ target }) => target.getAttribute('part'));
    slider.zones = [{ from: 2, to: 1 }];
    slider.zones = Array(1001).fill(chapters[0]);
    return [touched, $$('dt-slider >> [part~=zone]').map((zone) => zone.getAttribute('part'))];
  }, chapters);
  expect(seen).toEqual([['zone buffer'], ['zone', 'zone main long', 'zone buffer']]);
  expect((await driver.warnings()).map((text) => text.split(': ').at(-1))).toEqual([
    'expected each zone to have from at or below to',
    'expected at most 1000 items',
  ]);
  await driver.set('dt-slider', { zones: null });
  expect([await spoken(), await driver.evaluate(() => $$('dt-slider >> [part~=zone]').length)]).toEqual(['12.3', 0]);
});

test('pointerValue and the preview follow a hovering pointer, and the preview stays inside', async ({ driver }) => {
  await driver.open('slider.html');
  const pointed = () => driver.evaluate(() => heard.at(-1));
  for (const direction of ['', 'dir="rtl"', 'orientation="vertical"']) {
    await remount(
      driver,
      `<dt-slider ${direction} step="10" style="margin: 100px"><div slot="preview" style="width: 80px; height: 40px"></div></dt-slider>`,
    );
    await driver.evaluate(() => {
      globalThis.heard = [];
      $('dt-slider').subscribe(({ pointerValue }) => heard.push(pointerValue));
    });
    const [along, start, end] = direction.includes('vertical') ? ['y', 'top', 'bottom'] : ['x', 'left', 'right'];
    const host = await driver.box('dt-slider');
    const track = await driver.box('dt-slider >> [part=track]');
    const centre = await driver.centre('dt-slider >> [part=track]');
    const at = (share) => ({ ...centre, [along]: Math.round(track[start] + (track[end] - track[start]) * share) });
    const valueAt = (share) => (direction ? 100 - share * 100 : share * 100);
    await driver.moveTo(at(0.32));
    expect(await pointed()).toBe(valueAt(0.3));
    expect(Math.abs((await driver.centre('[slot=preview]'))[along] - at(0.32)[along])).toBeLessThan(1);
    for (const share of [0, 1]) {
      await driver.moveTo(at(share));
      const side = share ? end : start;
      expect((await driver.box('[slot=preview]'))[side]).toBeCloseTo(host[side], 0);
    }
    expect(await driver.box('dt-slider')).toEqual(host);
    await driver.drag(at(0.5), at(0.8));
    expect(await pointed()).toBe(valueAt(0.8));
    await driver.moveTo({ x: 5, y: 5 });
    expect([await pointed(), (await driver.box('[slot=preview]')).width]).toEqual([null, 0]);
  }
});

test('in a bar, the ends can lie inside, and the thumb crosses no text', async ({ driver }) => {
  const cases = ['compact', 'prominent'].flatMap((look) =>
    DIRECTIONS.map((direction) => `look="${look}" ${direction}`),
  );
  const slider = (attributes) =>
    `<dt-slider ${attributes} ends="inside" show-value="text" style="--dt-glide-duration: 0s; --dt-track-size: 28px${attributes.includes('vertical') ? '; height: 300px' : ''}">
      <b slot="label">Gain</b><b slot="start">L</b><b slot="end">R</b></dt-slider>`;
  await mountAll(driver, cases.map(slider).join(''));
  await driver.drawn();
  const faults = await driver.evaluate(
    (cases) =>
      $$('dt-slider').flatMap((slider, index) => {
        const rect = (selector) => slider.shadowRoot.querySelector(selector).getBoundingClientRect();
        const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        const texts = [...slider.children].map((child) => child.getBoundingClientRect());
        const found = new Set();
        if (!texts.every((text) => meet(text, rect('[part=track]')))) found.add('outside');
        if (texts.some((a) => texts.some((b) => a !== b && meet(a, b)))) found.add('on each other');
        let longest = 0;
        for (let value = 0; value <= 100; value++) {
          slider.value = value;
          const thumb = rect('[part=thumb]');
          longest = Math.max(longest, thumb.width, thumb.height);
          if ([...texts, rect('[part=value] bdi')].some((text) => meet(text, thumb))) found.add('crossed');
        }
        if (longest < 15) found.add('never a line');
        return [...found].map((fault) => `${cases[index]}: ${fault}`);
      }),
    cases,
  );
  expect(faults).toEqual([]);
});
