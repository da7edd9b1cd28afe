import { expect, test } from '../harness/test.js';
import { mount } from './parts.js';

const rows = (style, count = 12) => `<div style="${style}">row</div>`.repeat(count);
const WIDE = 'width:700px;height:50px;flex:none';

/** For each layout, the style of the box and its content. */
const LAYOUTS = {
  block: ['', rows(WIDE)],
  fits: ['', rows('height:20px', 3)],
  'exact fit': ['padding:10px', '<div style="height:100%"></div>'],
  padding: ['padding:7px 31px 19px 13px;border:5px solid', rows(WIDE)],
  'percent padding': ['padding:3% 2%;box-sizing:border-box', rows(WIDE)],
  'flex row': ['display:flex;gap:17px;padding:9px', rows('flex:none;width:90px;height:400px')],
  'flex column': ['display:flex;flex-direction:column;gap:11px', rows(WIDE)],
  'flex that spreads': ['display:flex;justify-content:space-between', rows('width:40px;height:500px', 3)],
  'column-reverse': ['display:flex;flex-direction:column-reverse;gap:5px;padding:6px', rows(WIDE)],
  'row-reverse': ['display:flex;flex-direction:row-reverse', rows('flex:none;width:90px;height:400px')],
  grid: ['display:grid;grid-template-columns:repeat(3,150px);gap:13px;padding:8px', rows('height:90px')],
  'centred grid': ['display:grid;place-items:center', rows(WIDE)],
  'percent heights': ['', rows('height:60%;width:150%', 4)],
  'collapsing margins': ['', rows('margin:30px 0;height:20px')],
  sticky: ['padding:10px', rows('position:sticky;top:0;z-index:99;height:30px', 1) + rows(WIDE)],
  'right to left': ['direction:rtl;padding:4px 20px 8px 6px', rows(WIDE)],
  'vertical text': ['writing-mode:vertical-rl', rows('width:70px;height:500px')],
  'bare text': ['', 'Some words to wrap. '.repeat(80)],
  snapping: ['scroll-snap-type:y mandatory', rows('height:90px;scroll-snap-align:start')],
  'height from content': ['height:auto;max-height:200px', rows(WIDE)],
  'very long': ['', rows('height:2000000px', 4)],
};

function pair([style, content]) {
  const box = `width:300px;height:200px;${style}`;
  return `<dt-viewport id="v" axis="both" style="${box}">${content}</dt-viewport>
    <div id="plain" style="overflow:auto;scrollbar-width:none;${box}">${content}</div>`;
}

/** Runs in the page. Does the same seeded steps to both boxes, and returns every difference. */
async function compare({ markup, seed }) {
  await mount(markup);
  // The bars come once the viewport knows that it is on screen.
  await drawn();
  const [viewport, plain] = [$('#v'), $('#plain')];
  const random = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return Math.floor((seed / 2147483647) * limit);
  };
  const child = (box, index) => box.children[index % box.children.length];
  const steps = {
    scrollTo: (box, a, b) => box.scrollTo(a - 500, b - 500),
    scrollToTop: (box, a) => box.scroll({ top: a - 300 }),
    scrollBy: (box, a, b) => box.scrollBy({ left: a - 500, top: b - 500 }),
    scrollByNothing: (box) => box.scrollBy({ top: Number.NaN }),
    setOffsets: (box, a, b) => Object.assign(box, { scrollLeft: a - 500, scrollTop: b }),
    intoView: (box, a) => child(box, a)?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
    grow: (box, a, b) => child(box, a)?.style.setProperty('height', `${b}px`),
    add: (box, a) => box.firstElementChild && box.append(child(box, a).cloneNode(true)),
    remove: (box, a) => child(box, a)?.remove(),
    resize: (box, a) => box.style.setProperty('width', `${200 + (a % 200)}px`),
  };
  const ends = {
    toEnd: (box) => box.scrollTo(1e8, 1e8),
    toStart: (box) => box.scrollTo(-1e8, -1e8),
    empty: (box) => box.replaceChildren(),
  };

  function state(box) {
    const { x, y, width, height } = box.getBoundingClientRect();
    const places = [...box.children].map((each) => {
      const rectangle = each.getBoundingClientRect();
      return [rectangle.x - x, rectangle.y - y, rectangle.width, rectangle.height].map(Math.round);
    });
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = box;
    const sizes = { scrollWidth, scrollHeight, clientWidth, clientHeight, width, height };
    return JSON.stringify({ scrollLeft, scrollTop, ...sizes, places });
  }

  /** How far the bars are from the edges where they belong. */
  function barsAdrift() {
    const OFFSET = 2;
    const outer = viewport.getBoundingClientRect();
    const [left, top] = [outer.x + viewport.clientLeft, outer.y + viewport.clientTop];
    const [x, y] = ['x', 'y'].map((axis) => $(`#v >> .${axis} [part=scrollbar]`)?.getBoundingClientRect());
    const side = (bar) =>
      viewport.style.direction === 'rtl' ? bar.left - left : bar.right - left - viewport.clientWidth;
    const gaps = [x && x.bottom - top - viewport.clientHeight, y && y.top - top, y && side(y)];
    return Math.max(...gaps.map((gap) => Math.abs(Math.abs(gap ?? OFFSET) - OFFSET)));
  }

  const names = Object.keys(steps);
  const chosen = Array.from({ length: 6 }, () => names[random(names.length)]);
  const faults = [];
  for (const name of ['toEnd', 'toStart', ...chosen, 'toEnd', 'remove', 'empty']) {
    const [a, b] = [random(1000), random(1000)];
    for (const box of [viewport, plain]) (steps[name] ?? ends[name])(box, a, b);
    const check = (when) =>
      state(viewport) === state(plain) || faults.push(`${when} ${name}: ${state(viewport)} for ${state(plain)}`);
    // Before any script of the viewport has run, as during a scroll by the compositor.
    check('straight after');
    if (name in ends && barsAdrift() > 1) faults.push(`the bars are ${barsAdrift()} px adrift straight after ${name}`);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    check('a frame after');
    if (barsAdrift() > 1) faults.push(`the bars are ${barsAdrift()} px adrift a frame after ${name}`);
    const overflows = { x: plain.scrollWidth > plain.clientWidth, y: plain.scrollHeight > plain.clientHeight };
    for (const axis of ['x', 'y']) {
      if (overflows[axis] !== Boolean($(`#v >> .${axis}`))) faults.push(`the ${axis} bar is stale after ${name}`);
    }
  }
  return faults.slice(0, 2);
}

const PER_TEST = 7;
const layouts = Object.entries(LAYOUTS);

for (let first = 0; first < layouts.length; first += PER_TEST) {
  const batch = layouts.slice(first, first + PER_TEST);
  test(`offsets and sizes are a plain box's, and the bars stay put: ${batch[0][0]} to ${batch.at(-1)[0]}`, async ({
    driver,
  }) => {
    await mount(driver, '');
    const faults = {};
    for (const [index, [name, layout]] of batch.entries()) {
      const found = await driver.evaluate(compare, { markup: pair(layout), seed: 7919 * (first + index + 1) });
      if (found.length) faults[name] = found;
    }
    expect(faults).toEqual({});
  });
}
