import './kit.js';
import * as library from 'detent/canvas';

/** A slider whose events go to the kit's log. Its painter is given by name. */
function slider({ painter = 'default', ...options } = {}) {
  const record = (type) => (_value, detail) => log.push({ type, detail });
  return new library.SliderWidget({
    onInput: record('input'),
    onChange: record('change'),
    onEditStart: record('editstart'),
    onEditEnd: record('editend'),
    onDiscard: record('discard'),
    painter: globalThis[`${painter}Painter`],
    ...options,
  });
}

/** What a slider would tell its painter now. */
function paintState(widget) {
  const { painter } = widget;
  let told = null;
  widget.painter = { metrics: painter.metrics, paintSlider: (_context, state) => (told = state) };
  widget.draw(undefined, true);
  widget.painter = painter;
  return told;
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

/** Puts a surface on the page's canvas, with an entry of `[x, y, width, height, widget or a slider's options]` each. */
function host(...entries) {
  const surface = new library.Surface($('canvas'));
  const widgets = entries.map(([x, y, width, height, given]) =>
    surface.add(given?.draw ? given : slider(given), { x, y, width, height }),
  );
  Object.assign(globalThis, { surface, widgets });
  return drawn();
}

function middleOf({ x, y, width, height }) {
  return { x: x + width / 2, y: y + height / 2 };
}

function inViewport(point) {
  const { x, y } = $('canvas').getBoundingClientRect();
  return { x: x + point.x, y: y + point.y };
}

/** The point of the viewport at a fraction of a widget's track. */
function onTrack(fraction, index = 0) {
  const { from, to } = paintState(widgets[index]).track;
  return inViewport({ x: from.x + (to.x - from.x) * fraction, y: from.y + (to.y - from.y) * fraction });
}

/** A device pixel of the canvas, as red, green, blue and alpha. */
function pixel(x, y) {
  return [...$('canvas').getContext('2d').getImageData(x, y, 1, 1).data];
}

function startWorker() {
  return new Worker(new URL('./canvas-worker.ts', import.meta.url), { type: 'module' });
}

const helpers = { slider, paintState, block, host, middleOf, inViewport, onTrack, pixel, startWorker };
Object.assign(globalThis, { ...library, ...helpers, seen: [] });
