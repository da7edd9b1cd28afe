import { holdAlong, onTrack } from '../slider/track.js';

/**
 * The controls that the suites of this folder run on. Each starts at `values[0]`.
 * `edit(driver, n)` takes `#control` on to `values[n]` by real input, within one gesture, for n = 1, 2, 3 in order.
 * `rest` takes the hands off it. `release` is what commits under the `release` policy.
 */
const plainSubjects = [
  {
    name: 'slider',
    tag: 'dt-slider',
    attributes: '',
    values: [20, 40, 60, 80],
    async edit(driver, n) {
      if (n === 1) await holdAlong(driver, [0.2], '#control');
      await driver.moveTo(await onTrack(driver, this.values[n] / 100, '#control'));
    },
    rest: (driver) => driver.mouse.up(),
    release: (driver) => driver.mouse.up(),
  },
  {
    name: 'dial',
    tag: 'dt-dial',
    attributes: '',
    values: [20, 40, 60, 80],
    async edit(driver, n) {
      const { x, y } = await driver.centre('#control >> [part=knob]');
      const after = (steps) => ({ x: Math.round(x) + 40 * steps, y: Math.round(y) });
      if (n === 1) await driver.hold(after(0));
      await driver.moveTo(after(n));
    },
    rest: (driver) => driver.mouse.up(),
    release: (driver) => driver.mouse.up(),
  },
  {
    name: 'pad',
    tag: 'dt-pad',
    attributes: 'step="10"',
    values: [
      [20, 90],
      [40, 70],
      [60, 50],
      [80, 30],
    ],
    async edit(driver, n) {
      const { x, bottom, width, height } = await driver.box('#control >> [part=track]');
      const at = ([across, up]) => ({ x: x + (width * across) / 100, y: bottom - (height * up) / 100 });
      if (n === 1) await driver.hold(at(this.values[0]));
      await driver.moveTo(at(this.values[n]));
    },
    rest: (driver) => driver.mouse.up(),
    release: (driver) => driver.mouse.up(),
  },
  entrySubject('text entry', '', ['a', 'ab', 'abc', 'abcd']),
  entrySubject('number entry', 'type="number"', [1, 12, 123, 1234]),
];

/** The slider and the entries come a second time, with their name and their value on an input of the page. */
export const subjects = [
  ...plainSubjects,
  ...[
    ['slider', 'range'],
    ['text entry', 'text'],
    ['number entry', 'number'],
  ].map(([name, adopts]) => ({
    ...plainSubjects.find((each) => each.name === name),
    name: `adopted ${name}`,
    attributes: '',
    adopts,
  })),
];

/** An entry whose values each add one character to the last. */
function entrySubject(name, attributes, values) {
  return {
    name,
    tag: 'dt-entry',
    attributes,
    values,
    async edit(driver, n) {
      if (n === 1) await driver.click(this.adopts ? '#control > input' : '#control >> input');
      await driver.press('End', String(values[n]).at(-1));
    },
    rest: async () => {},
    release: (driver) => driver.press('Enter'),
  };
}

/** Mounts a subject as `#control` in a form, with the page's clock stopped. */
export async function mountSubject(driver, subject, attributes = '', children = '') {
  const { tag, values, adopts } = subject;
  const field = `name="amount" value="${values[0]}"`;
  const [own, input] = adopts ? ['', `<input type="${adopts}" ${field}>`] : [field, ''];
  await driver.mount(
    `<form><fieldset><label for="control">Amount</label>
      <${tag} id="control" ${own} ${subject.attributes} ${attributes}>${input}${children}</${tag}>
    </fieldset><button id="submit">Send</button></form><input id="other" aria-label="Other" />`,
    'all',
  );
  await driver.evaluate(() => {
    stopClock();
    globalThis.submitted = [];
    $('form').addEventListener('submit', (event) => {
      event.preventDefault();
      submitted.push(new FormData($('form')).getAll('amount').join());
    });
  });
}

/** Writes events as `driver.events` gives them: `line('change', 1)` is a change to the subject's `values[1]`. */
export function linesFor({ values }) {
  return (type, n) => `${type} ${JSON.stringify(values[n])}`;
}

/** The control's `value`, `committedValue` and `pending`. */
export function standing(driver) {
  return driver.evaluate(() => [$('#control').value, $('#control').committedValue, $('#control').pending]);
}
