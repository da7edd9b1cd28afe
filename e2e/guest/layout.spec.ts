import { expect, test } from '../harness/test.js';
import { inEveryLook, LOOKS, partBoxes } from '../looks/picture.js';
import { AGREEMENT, DOLLARS, MONTHS, mountAll, named, overhang, overlap, remount } from './stage.js';

/** For each slider, its box and that of the letters of each label that shows. */
function readLabels() {
  return $$('dt-slider').map((slider) => ({
    name: slider.outerHTML.slice(0, 150),
    host: slider.getBoundingClientRect().toJSON(),
    labels: [...slider.shadowRoot.querySelectorAll('[part=mark-label]')]
      .filter((label) => label.checkVisibility())
      .map((label) => {
        const range = new Range();
        range.selectNodeContents(label);
        return { text: label.textContent, ...range.getBoundingClientRect().toJSON() };
      }),
  }));
}

function expectApart(sliders) {
  for (const { name, host, labels } of sliders) {
    const clashes = labels.filter((label, index) => labels.slice(index + 1).some((other) => overlap(label, other)));
    expect.soft(clashes, name).toEqual([]);
    expect.soft(Math.max(...labels.map((label) => overhang(label, host))), name).toBeLessThan(2);
    expect.soft(labels.length, name).toBeGreaterThan(1);
  }
}

test('the labels of marks wrap, or else are thinned, and come back with the room', async ({ driver }) => {
  const marks = [0, 1, 2, 50, 99, 100].map((value) => `<option value=${value}>At ${value}</option>`).join('');
  const kinds = (look) => `<dt-slider look=${look} ${named(AGREEMENT)}></dt-slider>
    <dt-slider look=${look} ${named(MONTHS)}></dt-slider>
    <dt-slider look=${look} ${named(AGREEMENT)} dir=rtl style="font-size: 32px"></dt-slider>
    <dt-slider look=${look} ${named(MONTHS)} inverted orientation=vertical style="height: 120px"></dt-slider>
    <dt-slider look=${look}>${marks}</dt-slider>`;
  await mountAll(driver, `<div style="width: 280px; font-size: 14px">${inEveryLook(kinds)}</div>`);
  const narrow = await driver.evaluate(readLabels);
  expectApart(narrow);
  const texts = (sliders, index) => sliders[index].labels.map(({ text }) => text);
  expect(texts(narrow, 0)).toEqual(AGREEMENT);
  expect([texts(narrow, 1)[0], texts(narrow, 1).at(-1)]).toEqual(['January', 'December']);
  expect(texts(narrow, 4)).toEqual(['At 0', 'At 50', 'At 100']);

  await driver.set('div', { style: 'width: 900px; font-size: 12px' });
  await expect.poll(async () => texts(await driver.evaluate(readLabels), 1)).toEqual(MONTHS);
  const wide = await driver.evaluate(readLabels);
  expectApart(wide);
  expect(new Set(wide[0].labels.map(({ height }) => Math.round(height))).size).toBe(1);
});

test('no text crushes the track or the label, or leaves the slider, at any text size', async ({ driver }) => {
  const ends = '<span slot=start>Not at all likely</span><span slot=end>Extremely likely</span>';
  const kinds = (look) => `<dt-slider look=${look} show-value=text ${DOLLARS}></dt-slider>
    <dt-slider look=${look} show-value=text label="Price range" ${DOLLARS}></dt-slider>
    <dt-slider look=${look} show-value=tooltip ${DOLLARS}></dt-slider>
    <dt-slider look=${look} show-value=text>${ends}</dt-slider>`;
  await mountAll(driver, '');
  for (const size of [16, 32]) {
    await remount(driver, `<div style="width: 288px; font-size: ${size}px">${inEveryLook(kinds)}</div>`);
    const sliders = await driver.evaluate(() =>
      $$('dt-slider').map((slider) => {
        const find = (part) => slider.shadowRoot.querySelector(`[part=${part}]`);
        const letters = (node) => {
          const range = new Range();
          range.selectNodeContents(node);
          return range.getBoundingClientRect().toJSON();
        };
        const label = find('label');
        return {
          name: slider.outerHTML.slice(0, 80),
          host: slider.getBoundingClientRect().toJSON(),
          track: find('track').offsetWidth,
          // A label that is shown whole may be as narrow as its font makes it.
          label: label && label.scrollWidth > label.offsetWidth ? label.offsetWidth : 100,
          texts: [find('value'), find('tooltip'), ...slider.children].filter(Boolean).map(letters),
        };
      }),
    );
    for (const { name, host, track, label, texts } of sliders) {
      const title = `${size} ${name}`;
      expect.soft(track, title).toBeGreaterThanOrEqual(100);
      expect.soft(label, title).toBeGreaterThanOrEqual(80);
      expect.soft(Math.max(...texts.map((text) => overhang(text, host))), title).toBeLessThan(2);
    }
  }
});

test('a control has a usable width in any container, and a width of its own still holds', async ({ driver }) => {
  const controls = [
    '<input type=range @>',
    '<input @>',
    ...LOOKS.map((look) => `<dt-slider look=${look} @></dt-slider>`),
    '<dt-slider label=Level show-value=text @></dt-slider>',
    '<dt-entry @></dt-entry>',
    '<dt-entry type=number text-width=7 label=Width @></dt-entry>',
  ];
  const containers = [
    '<table style="width: 400px"><tr><td style="width: 100%">Wide</td><td>@</td></tr></table>',
    '<div style="display: flex; width: 400px"><p style="flex: 0 0 100%">Wide</p>@</div>',
    '<div style="display: grid; grid-template-columns: 100% auto; width: 400px"><p>Wide</p>@</div>',
    '<div style="width: min-content">@</div>',
    '<div style="position: absolute; left: 100%">@</div>',
  ];
  const page = (style) =>
    containers.flatMap((outer) => controls.map((control) => outer.replace('@', control.replace('@', style)))).join('');
  const widths = () =>
    driver.evaluate(() =>
      $$('input, dt-slider, dt-entry').map((control) => ({
        name: `${control.outerHTML} in ${control.parentElement.outerHTML.slice(0, 40)}`,
        width: Math.min(control.offsetWidth, control.shadowRoot?.querySelector('.control, .field').offsetWidth ?? 999),
      })),
    );
  await mountAll(driver, page(''));
  expect((await widths()).filter(({ width }) => width < 80)).toEqual([]);
  await remount(driver, page('style="box-sizing: border-box; width: 50px"'));
  expect((await widths()).filter(({ width }) => width !== 50)).toEqual([]);
});

test("a vertical slider's tooltips stay inside it", async ({ driver }) => {
  const slider = (look) => `<dt-slider look=${look} orientation=vertical show-value=tooltip ${DOLLARS}></dt-slider>`;
  await mountAll(driver, inEveryLook(slider));
  await driver.set('dt-slider', { value: [1990000, 2000000] });
  for (const [index, tooltips] of (await partBoxes(driver, 'tooltip')).entries()) {
    const host = await driver.box(`[look=${LOOKS[index]}]`);
    for (const tooltip of tooltips) expect.soft(overhang(tooltip, host), LOOKS[index]).toBeLessThan(1);
  }
});

test('a vertical slider keeps its height while the labels of its neighbour are fitted', async ({ driver }) => {
  const slider = (more) => `<div><dt-slider orientation=vertical style="height: 110px" ${more}></dt-slider></div>`;
  const column = `<div style="display: grid">${slider('')}${slider(named(AGREEMENT))}</div>`;
  const auto = '<dt-slider orientation=vertical style="height: auto"></dt-slider>';
  await mountAll(driver, `<div style="display: flex">${column}</div>${auto}`);
  expect((await partBoxes(driver, 'track')).map(([{ height }]) => height)).toEqual([92, 92, 182]);
});

test('right to left, a number with its sign and unit reads as it is written', async ({ driver }) => {
  const slider = (look) => `<dt-slider look=${look} min=-20 max=0 value=-10 show-value=text label=Gain></dt-slider>
    <dt-slider look=${look} min=-20 max=0 value=-10 show-value=tooltip><option value=-10>-10 dB</option></dt-slider>`;
  await mountAll(driver, `<div dir=rtl>${inEveryLook(slider)}</div><p style="direction: rtl">${slider('default')}</p>`);
  const read = (unit) =>
    driver.evaluate((unit) => {
      for (const slider of $$('dt-slider')) slider.format = (value) => value + unit;
      const parts = '[part=value], [part=tooltip], [part=mark-label]';
      const texts = $$('dt-slider').flatMap((slider) => [...slider.shadowRoot.querySelectorAll(parts)]);
      return texts.map((part) => {
        const node = document.createTreeWalker(part, NodeFilter.SHOW_TEXT).nextNode();
        const letters = [...node.data].map((letter, index) => {
          const range = new Range();
          range.setStart(node, index);
          range.setEnd(node, index + 1);
          const { x, width } = range.getBoundingClientRect();
          return { letter, x: x + width / 2 };
        });
        return letters.sort((a, b) => a.x - b.x).reduce((text, { letter }) => text + letter, '');
      });
    }, unit);
  expect(await read(' dB')).toEqual(Array(21).fill('-10 dB'));
  expect(await read('')).toEqual(Array(7).fill(['-10', '-10', '-10 dB']).flat());
});

test('a fixed menu in a viewport is over the next one, and the bar is over its content but not the page', async ({
  driver,
}) => {
  const content = (menu) => `<div style="position: sticky; top: 0; z-index: 3; height: 90px; background: tan"></div>
    ${menu}<div style="position: relative; height: 900px"></div>`;
  const menu = '<div id=menu style="position: fixed; z-index: 5; inset: 100px auto auto 60px; padding: 100px"></div>';
  const hitAt = (point) => driver.evaluate(({ x, y }) => document.elementFromPoint(x, y).id, point);
  await mountAll(driver, '');
  for (const tag of ['div', 'dt-viewport']) {
    const box = (id, inside) =>
      `<${tag} id=${id} scrollbar=always style="overflow: auto; width: 300px; height: 150px">${content(inside)}</${tag}>`;
    await remount(driver, box('first', menu) + box('second', ''));
    expect(await hitAt({ x: 100, y: 250 }), tag).toBe('menu');
  }
  const thumb = await driver.centre('#second >> [part=thumb]');
  await expect.poll(() => hitAt(thumb)).toBe('second');
  const cover = '<div id=cover style="position: fixed; z-index: 4; inset: 0"></div>';
  await driver.evaluate((cover) => document.body.insertAdjacentHTML('afterbegin', cover), cover);
  expect(await hitAt(thumb)).toBe('cover');
});
