import './canvas.js';
import './looks.js';

// Both views of the slider behind one interface: `stage` shows one as `control`, and `centreOf` finds its buttons.

const LENGTH = 560;

function stageElement({ look, adopts }, options) {
  const control = Object.assign(document.createElement('dt-slider'), { look }, options);
  control.defaultValue = options.value;
  if (adopts) control.innerHTML = '<input type="range">'.repeat([options.value].flat().length);
  const vertical = options.orientation === 'vertical';
  control.style[vertical ? 'height' : 'width'] = `${LENGTH}px`;
  $('main').append(control);
  const { left, right, top, bottom } = $('dt-slider >> .rail').getBoundingClientRect();
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return {
    control,
    ends: vertical
      ? [
          { x, y: bottom },
          { x, y: top },
        ]
      : [
          { x: left, y },
          { x: right, y },
        ],
    async centreOf(name) {
      await drawn();
      for (const animation of control.shadowRoot.getAnimations()) animation.finish();
      return middleOf($(`dt-slider >> [part~=${name.toLowerCase()}]`).getBoundingClientRect());
    },
  };
}

function stageWidget(painter, options) {
  const control = slider({ painter, ...options });
  const size = control.layout(options.orientation === 'vertical' ? { maxHeight: LENGTH } : { maxWidth: LENGTH });
  $('main').append(Object.assign(document.createElement('canvas'), size));
  globalThis.surface = new Surface($('canvas'));
  surface.add(control, { x: 0, y: 0, ...size });
  const { from, to } = paintState(control).track;
  return {
    control,
    ends: [from, to].map(inViewport).sort((a, b) => a.x - b.x || b.y - a.y),
    centreOf: (name) => inViewport(middleOf(control.describe().controls.find((each) => each.name === name).bounds)),
  };
}

/** Replaces the slider on the page. Gives the ends of its track: the left or the lower one first. */
function stage(appearance, { dir = 'ltr', ...options }) {
  globalThis.surface?.dispose();
  document.body.innerHTML = `<input id="before" aria-label="Before" /><main dir="${dir}"></main>
    <input id="after" aria-label="After" />`;
  const { control, ends, centreOf } = appearance.look
    ? stageElement(appearance, options)
    : stageWidget(appearance.painter, options);
  Object.assign(globalThis, { control, centreOf });
  $('#before').focus();
  log.length = 0;
  return ends;
}

Object.assign(globalThis, { stage });
