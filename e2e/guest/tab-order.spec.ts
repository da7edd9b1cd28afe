import { OVERLAYS, openOverlay, overlayIsOpen } from '../harness/overlays.js';
import { expect, test } from '../harness/test.js';
import { holdAlong } from '../slider/track.js';

/** Opens the page of overlays, where they do not take their time to slide in. */
async function openPage(driver) {
  await driver.open('overlays.html');
  await driver.evaluate(() => {
    document.head.appendChild(document.createElement('style')).append('* { animation-duration: 1ms !important }');
    // WebKitGTK has no name for Shift+Tab, so the traps would miss it, as they do not in Safari.
    const nameTab = (event) => event.keyCode === 9 && Object.defineProperty(event, 'key', { value: 'Tab' });
    for (const type of ['keydown', 'keyup']) addEventListener(type, nameTab, true);
  });
}

/** Notes the name of each stop that has the focus when a Tab is let go. */
function recordStops(driver) {
  return driver.evaluate(() => {
    globalThis.stops = [];
    globalThis.focusedName = () => {
      let element = document.activeElement;
      while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
      return element.ariaLabel ?? (element.localName === 'button' ? element.textContent : '?');
    };
    addEventListener('keyup', ({ key }) => key === 'Tab' && stops.push(focusedName()), true);
  });
}

async function visit(driver, key, count) {
  await driver.press(...Array(count).fill(key));
  return driver.evaluate(() => stops.splice(0));
}

const RANGE = '<dt-slider id="first" aria-label="A" value="20 80" commit="confirm"></dt-slider>';

/** Each has an edit waiting for Apply once an arrow is pressed on its first stop. */
const PANELS = [
  {
    markup: `<input id="first" type="range" aria-label="A"><input aria-label="B"><button>Apply</button>`,
    stops: ['A', 'B', 'Apply'],
  },
  { markup: RANGE, stops: ['A minimum', 'A maximum', 'Discard', 'Apply'] },
  {
    markup: `<dt-group commit="confirm"><dt-slider id="first" name="a" aria-label="A" value="20 80"></dt-slider>
      <dt-slider aria-label="Off" disabled></dt-slider><dt-slider aria-label="Skipped" tabindex="-1"></dt-slider>
      <input aria-label="B"><dt-entry name="c" aria-label="C"></dt-entry></dt-group>`,
    stops: ['A minimum', 'A maximum', 'B', 'C', 'Discard', 'Apply'],
  },
  {
    markup: `<dt-entry id="first" type="number" value="1" aria-label="A" commit="confirm"></dt-entry>
      <dt-viewport aria-label="B" style="height: 50px"><div style="height: 200px"></div></dt-viewport>
      <canvas width="300" height="40"></canvas>`,
    stops: ['A', 'Discard', 'Apply', 'B', 'C minimum', 'C maximum'],
  },
];

function addCanvasSlider(driver, options) {
  return driver.evaluate((options) => {
    if (!$('canvas')) return undefined;
    globalThis.widget = new SliderWidget(options);
    new Surface($('canvas')).add(widget, { x: 0, y: 0, width: 300, height: 40 });
    return drawn();
  }, options);
}

test('Tab and Shift+Tab visit every stop in every overlay, and go round in a trap', async ({ driver }) => {
  test.slow();
  await openPage(driver);
  await recordStops(driver);
  for (const kind of OVERLAYS) {
    for (const { markup, stops } of PANELS) {
      await openOverlay(driver, kind, markup);
      await addCanvasSlider(driver, { label: 'C', value: [20, 80] });
      await driver.evaluate(() => $('#first').focus());
      await driver.press('ArrowUp');
      // The browser's own overlays let Tab go on to the page or the browser.
      const goesRound = kind !== 'dialog' && kind !== 'popover';
      const forward = [...stops.slice(1), ...(goesRound ? stops.slice(0, 1) : [])];
      const backward = stops.toReversed().slice(goesRound ? 0 : 1);
      expect.soft(await visit(driver, 'Tab', forward.length), kind).toEqual(forward);
      expect.soft(await visit(driver, 'Shift+Tab', backward.length), kind).toEqual(backward);
      expect(await driver.evaluate(() => $$('dt-group > span').length)).toBe(0);
    }
  }
});

test('an overlay that has just opened gives the focus, or its first Tab, to a control', async ({ driver }) => {
  await openPage(driver);
  await recordStops(driver);
  for (const kind of ['radix-dialog', 'radix-popover', 'vaul', 'dialog']) {
    await openOverlay(driver, kind, `${RANGE}<button>Close</button>`);
    expect(await driver.evaluate(() => focusedName()), kind).toBe('A minimum');
  }
  for (const [key, stop] of [
    ['Tab', 'A minimum'],
    ['Shift+Tab', 'A maximum'],
  ]) {
    await openOverlay(driver, 'mui-dialog', RANGE);
    expect(await visit(driver, key, 1)).toEqual([stop]);
  }
});

test('a control gets its tabindex once the page is used, keeps it, and leaves that of the page', async ({ driver }) => {
  await driver.mount(
    `<dt-slider></dt-slider><dt-entry tabindex="-1"></dt-entry><div role="dialog"><dt-entry></dt-entry></div>`,
    'all',
  );
  const read = () =>
    driver.evaluate(() => $$('dt-slider, dt-entry').map((each) => `${each.tabIndex} ${each.getAttribute('tabindex')}`));
  expect(await read()).toEqual(['0 null', '-1 -1', '0 0']);
  await driver.press('Tab');
  expect(await read()).toEqual(['0 0', '-1 -1', '0 0']);
  await driver.evaluate(() => $('dt-entry').removeAttribute('tabindex'));
  expect(await read()).toEqual(['0 0', '0 0', '0 0']);
});

const type = (text) => async (driver) => {
  await driver.click('#control >> input');
  await driver.press('End', text);
};

/** Each leaves something to cancel in a control whose committed value is 5. */
const UNFINISHED = {
  typing: ['<dt-entry id="control" value="5"></dt-entry>', type('1')],
  'refused text': ['<dt-entry id="control" type="number" value="5"></dt-entry>', type('x')],
  'a drag': ['<dt-slider id="control" value="5"></dt-slider>', (driver) => holdAlong(driver, [0.05, 0.7])],
  'a drag on a canvas': [
    '<canvas width="300" height="40"></canvas>',
    async (driver) => driver.hold(await driver.centre('canvas')),
  ],
  'the bar of a control': [
    '<dt-slider id="control" value="5" commit="confirm"></dt-slider>',
    async (driver) => {
      await driver.click('#control >> .rail');
      await driver.press('Tab');
    },
  ],
  'the bar of a group': [
    '<dt-group commit="confirm"><dt-slider id="control" name="a" value="5"></dt-slider></dt-group>',
    async (driver) => {
      await driver.click('#control >> .rail');
      await driver.press('Tab');
    },
  ],
};

test('the first Escape cancels, and the second closes the overlay', async ({ driver }) => {
  test.slow();
  await openPage(driver);
  for (const kind of OVERLAYS) {
    for (const [name, [markup, begin]] of Object.entries(UNFINISHED)) {
      await openOverlay(driver, kind, markup);
      await addCanvasSlider(driver, { value: 5 });
      await begin(driver);
      await driver.press('Escape');
      await driver.letGo();
      const left = await driver.evaluate(async () => {
        await drawn();
        const control = $('#control') ?? widget;
        return [overlayIsOpen, Number(control.value), Number(control.committedValue), control.validity?.valid ?? true];
      });
      expect.soft(left, `${name} in ${kind}`).toEqual([true, 5, 5, true]);
      await driver.press('Escape');
      await expect.poll(() => overlayIsOpen(driver), `${name} in ${kind}`).toBe(false);
    }
  }
});
