import { createCanvas } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { WidgetEvent } from '../../core/input/widget-event.js';
import { defaultPainter, SliderWidget } from '../index.js';

/** A slider whose track is 400 px long, and what its painter is told. */
function slider(options) {
  let state = null;
  const painter = { metrics: defaultPainter.metrics, paintSlider: (_context, told) => (state = told) };
  const widget = new SliderWidget({ bounds: { x: 0, y: 0, width: 428, height: 60 }, painter, ...options });
  widget.draw(createCanvas(428, 60).getContext('2d'));
  const drag = (from, to = from) => {
    for (const [type, point] of Object.entries({ pointerdown: from, pointermove: to, pointerup: to }))
      widget.handleEvent(new WidgetEvent({ type, ...point }));
  };
  return { widget, drag, track: state.track, labels: state.captions.filter(({ kind }) => kind === 'mark') };
}

test('labels that would overlap are thinned, and a press on one gives its value', () => {
  const tickLabels = Array.from({ length: 12 }, (_, index) => `The step ${index}`);
  const { widget, drag, labels } = slider({ max: 11, value: 5, tickLabels });
  expect(labels.length).toBeGreaterThan(2);
  for (const [index, { text, x, y, width }] of labels.entries()) {
    const next = labels[index + 1];
    if (next) expect(x + width / 2).toBeLessThan(next.x - next.width / 2);
    drag({ x: x + width * 0.45, y });
    expect(tickLabels[widget.value]).toBe(text);
  }
});

test('the little that shows of a short range drags both thumbs', () => {
  const { widget, drag, track } = slider({ max: 200, value: [100, 112], dragRange: true });
  const at = (value) => ({ x: track.from.x + 2 * value, y: track.from.y });
  drag(at(106), at(126));
  expect(widget.value).toEqual([120, 132]);
});

test('a text is drawn in its own direction, whatever that of the page', () => {
  const context = createCanvas(300, 60).getContext('2d');
  const directions = {};
  context.direction = 'rtl';
  context.fillText = (text) => (directions[text] = context.direction);
  const options = { label: 'עוצמה', min: -20, value: -10, showValue: 'text', format: (value) => `${value} dB` };
  new SliderWidget({ ...options, bounds: { x: 0, y: 0, width: 300, height: 60 } }).draw(context);
  expect(directions).toEqual({ עוצמה: 'rtl', '-10 dB': 'ltr' });
});
