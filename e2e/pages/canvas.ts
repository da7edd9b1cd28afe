import './kit.js';
import * as library from 'detent/canvas';

/** A slider whose events go to the kit's log, and which keeps the state that it was last painted with. */
function slider({ painter = 'default', ...options } = {}) {
  const inner = globalThis[`${painter}Painter`];
  const record = (type) => (_value, detail) => log.push({ type, detail });
  const widget = new library.SliderWidget({
    onInput: record('input'),
    onChange: record('change'),
    onDiscard: record('discard'),
    painter: {
      metrics: inner.metrics,
      paintSlider(context, state) {
        widget.painted = state;
        widget.paints = (widget.paints ?? 0) + 1;
        inner.paintSlider(context, state);
      },
    },
    ...options,
  });
  return widget;
}

/** A plain widget that fills its bounds, and notes in `seen` what it is given. */
function block(label, consumes = [], more = {}) {
  return {
    label,
    draw(context) {
      context.fillStyle = this.color ?? 'red';
      context.fillRect(this.bounds.x, this.bounds.y, this.bounds.width, this.bounds.height);
    },
    handleEvent(event) {
      seen.push({ ...event, by: label, held: event.buttonDuration() });
      return consumes.includes(event.type);
    },
    ...more,
  };
}

/** Puts a surface on the page's canvas, with a slider for each entry of `[x, y, width, height, options]`. */
function host(...entries) {
  const surface = new library.Surface($('canvas'));
  const widgets = entries.map(([x, y, width, height, options]) =>
    surface.add(slider(options), { x, y, width, height }),
  );
  Object.assign(globalThis, { surface, widgets });
  return drawn();
}

/** The point of the viewport at a fraction of a widget's track. */
function onTrack(fraction, index = 0) {
  const { from, to } = widgets[index].painted.track;
  const { x, y } = surface.canvas.getBoundingClientRect();
  return { x: x + from.x + (to.x - from.x) * fraction, y: y + from.y + (to.y - from.y) * fraction };
}

/** A device pixel of the canvas, as red, green, blue and alpha. */
function pixel(x, y) {
  return [...$('canvas').getContext('2d').getImageData(x, y, 1, 1).data];
}

function startWorker() {
  return new Worker(new URL('./canvas-worker.ts', import.meta.url), { type: 'module' });
}

Object.assign(globalThis, { ...library, seen: [], slider, block, host, onTrack, pixel, startWorker });
