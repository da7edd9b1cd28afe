import fc from 'fast-check';
import { expect, test } from '../harness/test.js';
import { mountFocused, read, retype } from './field.js';
import { FORMATS, GROUPED, judge, LOCALES, runs } from './reader.js';

test('what this browser’s Intl writes is read back', async ({ driver }) => {
  await driver.mount('<dt-entry id=e type=number></dt-entry>', 'entry');
  const misread = await driver.evaluate(() => {
    const formats = [
      {},
      { style: 'percent' },
      { style: 'currency', currency: 'EUR' },
      { style: 'unit', unit: 'liter' },
    ];
    const languages = `en en-IN en-ZA de de-AT de-CH fr fr-CH es it pt nl sv da fi pl cs hu tr el ru uk he ar-EG fa hi bn
      my th vi ja ko zh`;
    return languages.split(/\s+/).flatMap((lang) =>
      formats.flatMap((format) => {
        const text = new Intl.NumberFormat(lang, format).format(-1234567.25);
        Object.assign(e, { lang, format, value: null }).insert(text);
        return e.value === -1234567.25 ? [] : `${lang} ${text}`;
      }),
    );
  });
  expect(misread).toEqual([]);
});

test('random edits in every locale and style give what a reader sees, or a refusal', async ({ driver }) => {
  const pairs = LOCALES.flatMap((locale) => FORMATS.map((format) => ({ locale, format })));
  const cases = fc.sample(runs, { seed: 7, numRuns: pairs.length }).map((run, index) => ({ ...run, ...pairs[index] }));
  await mountFocused(driver, '<dt-entry id=e type=number></dt-entry>');
  const played = await driver.evaluate(
    ([cases, grouped]) => {
      const input = $('dt-entry >> input');
      const partsOf = (locale, format, value) => new Intl.NumberFormat(locale, format).formatToParts(value);
      return cases.map(({ locale, format, value, actions }) => {
        e.discard();
        Object.assign(e, { lang: locale, format, value }).caret = Infinity;
        const first = input.value;
        const edits = actions.flatMap(({ select, insert: inserted = '', remove }) => {
          const { length } = input.value;
          if (select)
            input.setSelectionRange(...select.map((at) => length - (at % (length + 1))).sort((a, b) => a - b));
          const { selectionStart: from, selectionEnd: to } = input;
          if (select) return [];
          document.execCommand(remove ? (remove < 0 ? 'delete' : 'forwardDelete') : 'insertText', false, inserted);
          // How much one deletion takes is the browser's to say.
          const removed = length + inserted.length - input.value.length;
          if (remove && !removed) return [];
          const start = remove < 0 ? to - removed : from;
          const reading = e.validity.valid ? e.value : 'refused';
          return { start, end: start + removed, inserted, text: input.value, reading };
        });
        const sample = grouped.flatMap((options) => partsOf(locale, options, 1234567.5));
        return { locale, format, parts: partsOf(locale, format, value), sample, first, edits };
      });
    },
    [cases, GROUPED],
  );
  const tally = { read: 0, refused: 0 };
  expect(played.flatMap((each) => judge(each, tally).slice(0, 1)).slice(0, 10)).toEqual([]);
  expect(tally.read).toBeGreaterThan(500);
});

test('any sequence of edits keeps the text, the value and the events in step', async ({ driver }) => {
  const action = fc.oneof(
    fc.tuple(fc.constant('type'), fc.constantFrom(...'1250.,-x')),
    fc.tuple(fc.constant('key'), fc.constantFrom('Enter', 'Escape', 'ArrowUp', 'PageDown')),
    fc.tuple(fc.constant('call'), fc.constantFrom('undo', 'redo', 'clear', 'selectAll', 'apply', 'discard', 'blur')),
    fc.tuple(fc.constant('tick'), fc.constantFrom(100, 400)),
  );
  const run = fc.record({
    attributes: fc.constantFrom('', 'type=number', 'type=number max=99 step=0.5', 'type=number min=3 clamp', 'for=s'),
    policy: fc.constantFrom('live', 'release', 'debounce', 'throttle', 'confirm'),
    actions: fc.array(action, { minLength: 5, maxLength: 25 }),
  });
  await driver.mount('', 'entry');
  await driver.stopClock();
  const faults = await driver.evaluate(
    (runs) => {
      const acts = {
        type: (text) => e.focus() ?? document.execCommand('insertText', false, text),
        key(key) {
          e.focus();
          for (const type of ['keydown', 'keyup'])
            $('dt-entry >> input').dispatchEvent(new KeyboardEvent(type, { key }));
        },
        call: (name) => e[name](),
        tick: (time) => clock.tick(time),
      };
      return runs.flatMap(({ attributes, policy, actions }) => {
        const settings = `value=7 commit=${policy}`;
        document.body.innerHTML = `<dt-slider id=s ${settings}></dt-slider><dt-entry id=e ${settings} ${attributes}>`;
        log.length = 0;
        const start = e.value;
        for (const [act, argument] of actions) acts[act](argument);
        e.apply();
        const last = { input: start, change: start };
        const checks = log.flatMap(({ type, id, detail }) => {
          const isSound = type !== 'change' || (detail.value === last.input && detail.value !== last.change);
          last[type] = detail.value;
          return [isSound, id === (e.for || 'e')];
        });
        const count = (type) => log.filter((event) => event.type === type).length;
        checks.push(e.value === last.input, e.value === last.change, count('editstart') === count('editend'));
        checks.push(!e.validity.valid || $('dt-entry >> input').value === String(e.value ?? ''));
        return checks.includes(false) ? JSON.stringify({ attributes, policy, actions, checks }) : [];
      });
    },
    fc.sample(run, { seed: 6, numRuns: 200 }),
  );
  expect(faults.slice(0, 3)).toEqual([]);
});

test('a failed save puts the old text back', async ({ driver }) => {
  await mountFocused(driver, '<dt-entry id=e value=old></dt-entry>');
  await driver.evaluate(() => void Object.assign(e, { save: () => Promise.reject(new Error('Offline')) }));
  await retype(driver, 'new');
  await driver.press('Enter');
  await expect.poll(() => read(driver, 'text committedValue')).toEqual(['old', 'old']);
  expect(await driver.events('change', 'saveerror')).toEqual(['change "new"', 'saveerror "old"']);
});

test('paired fields in a group are one transaction, which the group can undo', async ({ driver }) => {
  await mountFocused(
    driver,
    `<dt-group id=g commit=debounce>
       <dt-entry for=a name=field></dt-entry><dt-entry id=e for=b></dt-entry>
       <dt-slider id=a name=a value=1></dt-slider><dt-slider id=b name=b value=2></dt-slider>
     </dt-group>`,
  );
  await driver.stopClock();
  await retype(driver, '10');
  await driver.press('Tab');
  await retype(driver, '20');
  await driver.tick(300);
  expect(await driver.events('commit')).toEqual(['commit {"a":10,"b":20}']);
  expect(await driver.evaluate(() => [g.undo(), g.values, e.undo()])).toEqual([true, { a: 1, b: 2 }, false]);
  expect(await read(driver, 'text', '#e')).toEqual(['2']);
});
