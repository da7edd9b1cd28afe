import { createCanvas, loadImage } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test } from '../harness/test.js';
import { contrast } from '../looks/picture.js';
import { inState, PAINTERS, STATES } from './states.js';

const PAGES = { light: ['#ffffff', '#f3f5f8'], dark: ['#000000', '#171a21'] };
const [RED, GREEN, BLUE, YELLOW] = ['255,0,0,255', '0,255,0,255', '0,0,255,255', '255,255,0,255'];
const colors = { activeTrack: '#f00', thumb: '#0f0', inactiveTrack: '#00f', mark: '#ff0' };

let library = null;
// It is built after the tests are listed.
test.beforeAll(async () => {
  library = await import('detent/canvas');
});

const pixel = (context, x, y) => [...context.getImageData(x, y, 1, 1).data];

function blank({ width, height }, color, scale = 1) {
  const context = createCanvas(width * scale, height * scale).getContext('2d');
  context.scale(scale, scale);
  context.fillStyle = color;
  context.fillRect(0, 0, width, height);
  return context;
}

async function throughPng(widget) {
  const context = blank(widget.bounds, 'transparent');
  widget.draw(context);
  const copy = blank(widget.bounds, 'transparent');
  copy.drawImage(await loadImage(await context.canvas.encode('png')), 0, 0);
  return copy;
}

for (const name of PAINTERS) {
  test(`a PNG by the ${name} painter has thumbs, fill and marks in their places`, async () => {
    const painter = library[`${name}Painter`];
    const { inset } = painter.metrics;
    const length = 400 + 2 * inset;
    for (const orientation of ['horizontal', 'vertical']) {
      const vertical = orientation === 'vertical';
      const bounds = { x: 0, y: 0, width: vertical ? 60 : length, height: vertical ? length : 60 };
      const colorsAt = async (options, ...values) => {
        const context = await throughPng(
          new library.SliderWidget({ painter, orientation, bounds, colors, ...options }),
        );
        const along = (value) => inset + 4 * (vertical ? 100 - value : value);
        return values.map((value) => String(pixel(context, ...(vertical ? [30, along(value)] : [along(value), 30]))));
      };
      expect(await colorsAt({ value: 40, marks: [80] }, 10, 40, 60, 80)).toEqual([RED, GREEN, BLUE, YELLOW]);
      expect(await colorsAt({ value: [30, 70] }, 10, 30, 50, 70, 90)).toEqual([BLUE, GREEN, RED, GREEN, BLUE]);
      expect(await colorsAt({ value: 20, origin: 'center' }, 10, 20, 40, 60)).toEqual([BLUE, GREEN, RED, BLUE]);
      expect(await colorsAt({ value: 20, inverted: true }, 50, 80, 90)).toEqual([BLUE, GREEN, RED]);
      expect(await colorsAt({ value: null }, 10, 50)).toEqual([BLUE, BLUE]);
      const disabled = { value: 40, disabled: true, colors: { disabledTrack: '#00f', disabledThumb: '#ff0' } };
      expect(await colorsAt(disabled, 10, 40, 60)).toEqual([BLUE, YELLOW, BLUE]);
    }
  });

  test(`in every state the ${name} painter's text has a contrast of 4.5 and its thumb of 3`, async () => {
    const painter = library[`${name}Painter`];
    const faults = [];
    for (const [colorScheme, pages] of Object.entries(PAGES)) {
      for (const state of Object.keys(STATES)) {
        const environment = { colorScheme, pixelRatio: 2 };
        const widget = await inState(library, state, { painter, environment }, { maxWidth: 320 });
        for (const page of pages) {
          const { texts, thumbs } = contrastsOf(widget, page);
          const weak = [...texts.filter(([, ratio]) => ratio < 4.5), ...thumbs.filter(([, ratio]) => ratio < 3)];
          faults.push(...weak.map((fault) => `${state} on ${page}: ${fault.join(' has ')}`));
          if (state === 'worded') expect([texts.length, thumbs.length]).toEqual([6, 1]);
        }
      }
    }
    expect(faults).toEqual([]);
  });
}

/** Each text against what is under it, and each thumb's strongest colour, clear of the track, against the page. */
function contrastsOf(widget, page) {
  const context = blank(widget.bounds, page, 2);
  const ground = pixel(context, 0, 0);
  const { painter } = widget;
  const texts = [];
  let state = null;
  context.fillText = (text, x, y) => {
    const under = pixel(context, 2 * x, 2 * y);
    const swatch = blank({ width: 1, height: 1 }, `rgb(${under.slice(0, 3)})`);
    swatch.fillStyle = context.fillStyle;
    swatch.fillRect(0, 0, 1, 1);
    texts.push([text, contrast(pixel(swatch, 0, 0), under)]);
  };
  widget.painter = { metrics: painter.metrics, paintSlider: (_, given) => (state = given) };
  widget.draw(context);
  widget.painter = painter;
  painter.paintSlider(context, state);

  // With the rail and the ring unseen, all that is left is the thumb.
  const bare = blank(widget.bounds, page, 2);
  const unseen = { activeTrack: 'transparent', inactiveTrack: 'transparent', focusRing: 'transparent' };
  painter.paintSlider(bare, { ...state, colors: unseen, marks: [], ticks: [], captions: [], fill: [0, 0] });
  const { from, to } = state.track;
  const thumbs = (state.disabled ? [] : state.fractions).map((fraction) => {
    const x = 2 * (from.x + (to.x - from.x) * fraction);
    const column = Array.from({ length: state.thickness }, (_, up) => pixel(bare, x, 2 * from.y - up));
    return ['the thumb', Math.max(...column.map((color) => contrast(color, ground)))];
  });
  return { texts, thumbs };
}

test('every painter shows each state differently from rest, in both orientations', async () => {
  for (const name of PAINTERS) {
    for (const orientation of ['horizontal', 'vertical']) {
      const pictures = new Map();
      for (const state of Object.keys(STATES)) {
        const widget = await inState(library, state, { painter: library[`${name}Painter`], orientation });
        const context = blank(widget.bounds, '#fff');
        widget.draw(context);
        const picture = context.canvas.data().toString('base64');
        expect(pictures.get(picture), `${name}, ${orientation}, ${state}`).toBeUndefined();
        pictures.set(picture, state);
      }
    }
  }
});

test('a slider of any size draws, and one that calls itself tidy keeps within its bounds', () => {
  const size = fc.integer({ min: 0, max: 120 });
  const options = fc.record({
    painter: fc.constantFrom(...PAINTERS),
    orientation: fc.constantFrom('horizontal', 'vertical'),
    value: fc.constantFrom(0, 37, 100, [0, 100], null),
    bounds: fc.record({ x: fc.constant(20), y: fc.constant(20), width: size, height: size }),
    environment: fc.record({ pixelExact: fc.boolean() }),
  });
  let tidy = 0;
  const property = fc.property(options, ({ painter, ...given }) => {
    const widget = new library.SliderWidget({ ...given, painter: library[`${painter}Painter`] });
    const context = blank({ width: 160, height: 160 }, 'transparent');
    widget.draw(context);
    if (!widget.tidy) return true;
    tidy++;
    context.clearRect(20, 20, given.bounds.width, given.bounds.height);
    return !context.getImageData(0, 0, 160, 160).data.some(Boolean);
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
  expect(tidy).toBeGreaterThan(100);
});

test('Discard and Apply both show signs where either label has no room', async () => {
  for (const [width, expected] of [
    [90, ['Discard', 'Apply']],
    [48, []],
  ]) {
    const widget = await inState(library, 'over Apply', { orientation: 'vertical' }, { minWidth: width });
    const context = blank(widget.bounds, '#fff');
    const texts = [];
    context.measureText = (text) => ({ width: 7 * text.length });
    context.fillText = (text) => texts.push(text);
    widget.draw(context);
    expect(texts).toEqual(expected);
  }
});
