import { expect, test } from '../harness/test.js';

/** Native inputs come first, and show what is to be expected. Each is at 5, and an arrow makes it 6. */
const SLIDERS = ['<input type="range"', '<dt-slider'];
const NUMBERS = ['<input type="number"', '<dt-entry type="number"'];
const TEXTS = ['<input', '<dt-entry'];

/** In Firefox, Enter on a native slider submits nothing. */
const submitting = (engineName) => SLIDERS.slice(engineName === 'firefox' ? 1 : 0);

function tag(start, attributes = '') {
  return `${start} id="control" name="amount" value="5" ${attributes}></${start.match(/[\w-]+/)}>`;
}

/** Replaces the page, focuses `#control`, and counts submits. */
function show(driver, markup) {
  return driver.evaluate((markup) => {
    document.body.innerHTML = markup;
    globalThis.submits = 0;
    document.onsubmit = (event) => {
      submits++;
      if (event.target.getAttribute('method') !== 'dialog') event.preventDefault();
    };
    $('#control').focus();
    log.length = 0;
  }, markup);
}

const outcome = (driver) => driver.evaluate(() => [Number($('#control').value), submits]);

test('a key that the page prevents does nothing, wherever the page listens', async ({ driver, engineName }) => {
  await driver.mount('', 'all');
  const ways = [
    ['nowhere', 'keydown', {}, [6, 1]],
    ['#control', 'keydown', {}, [5, 0]],
    ['form', 'keydown', { capture: true }, [5, 0]],
    ['window', 'keydown', {}, [5, 0]],
    ['form', 'keydown', { stop: 'stopImmediatePropagation' }, [5, 0]],
    ['form', 'keydown', { stop: 'stopPropagation', allows: true }, [6, 1]],
    ['form', 'keydown', { stop: 'stopImmediatePropagation', allows: true }, [6, 1]],
    ['form', 'keypress', {}, [6, 0]],
  ];
  for (const start of [...submitting(engineName), ...NUMBERS]) {
    for (const [place, type, how, expected] of ways) {
      await show(driver, `<form>${tag(start)}<button>Send</button></form>`);
      await driver.evaluate(
        ([place, type, { capture, stop, allows }]) => {
          globalThis.listening?.abort();
          globalThis.listening = new AbortController();
          const listener = (event) => {
            if (stop) event[stop]();
            if (!allows && (type === 'keydown' || event.key === 'Enter')) event.preventDefault();
          };
          (place === 'window' ? window : $(place))?.addEventListener(type, listener, {
            capture,
            signal: listening.signal,
          });
        },
        [place, type, how],
      );
      await driver.press('ArrowUp', 'Enter');
      expect.soft(await outcome(driver), `${start} ${place} ${type} ${JSON.stringify(how)}`).toEqual(expected);
    }
  }
});

test('the page can prevent undo, and the keys of a slider on a canvas', async ({ driver }) => {
  await driver.open('overlays.html');
  await show(
    driver,
    `<dt-group>${tag('<dt-slider')}</dt-group><dt-entry id="text"></dt-entry><canvas width="300" height="40"></canvas>`,
  );
  await driver.evaluate(() => {
    globalThis.widget = new SliderWidget({ value: 5 });
    new Surface($('canvas')).add(widget, { x: 0, y: 0, width: 300, height: 40 });
    window.onkeydown = (event) => !globalThis.prevents || event.key === 'Tab';
  });
  const values = () => driver.evaluate(() => [$('#control').value, $('#text').value, widget.value]);
  await driver.press('ArrowUp', 'Tab', 'a');
  for (const [prevents, expected] of [
    [true, [6, 'a', 5]],
    [false, [5, '', 6]],
  ]) {
    await driver.evaluate((prevents) => {
      globalThis.prevents = prevents;
      $('#control').focus();
    }, prevents);
    await driver.press('Control+z', 'Tab', 'Control+z', 'Tab', 'ArrowUp', 'Alt+ArrowUp');
    expect(await values()).toEqual(expected);
  }
});

test('Enter in a dialog form submits once, and does not press the button that gets the focus', async ({
  driver,
  engineName,
}) => {
  await driver.mount('', 'all');
  for (const start of [...submitting(engineName), ...TEXTS]) {
    await show(
      driver,
      `<button id="opener" onclick="$('dialog').showModal()">Open</button>
      <dialog><form method="dialog">${tag(start)}<button>OK</button></form></dialog>`,
    );
    await driver.evaluate(() => $('#opener').focus());
    await driver.press('Enter', 'Enter');
    expect(await driver.evaluate(() => [$('dialog').open, submits]), start).toEqual([false, 1]);
  }
});

test('Enter submits just where it does in a native input', async ({ driver }) => {
  await driver.mount('', 'all');
  const forms = [
    ['<form novalidate>#<button>Send</button></form>', '0', 1],
    ['<form novalidate>#</form>', '0', 1],
    ['<form>#<button formnovalidate>Send</button></form>', '0', 1],
    ['<form>#<button>Send</button></form>', '0', 0],
    ['<form>#<button disabled>Send</button><button>Other</button></form>', 'End', 0],
    ['<form>#<input></form>', 'End', 0],
    ['<form id="f">#</form><button form="f">Send</button>', 'End', 1],
    ...['elements', 'requestSubmit', 'getRootNode'].map((name) => [
      `<form>#<input type="hidden" name="${name}"></form>`,
      'End',
      1,
    ]),
  ];
  for (const start of NUMBERS) {
    for (const [form, key, submits] of forms) {
      await show(driver, form.replace('#', tag(start, 'max="9"')));
      await driver.press('End', key, 'Enter');
      expect.soft((await outcome(driver))[1], `${start} in ${form}`).toBe(submits);
    }
  }
});

test('an arrow with Alt, Meta or Control does not move a slider', async ({ driver }) => {
  await driver.mount('<dt-slider max="1000"></dt-slider>');
  await driver.press('Tab', 'Alt+ArrowUp', 'Alt+ArrowDown', 'Alt+PageUp', 'Meta+ArrowUp', 'Control+ArrowUp', 'Alt+End');
  expect(await driver.events()).toEqual([]);
  expect(await driver.evaluate(() => $('dt-slider >> input').value)).toBe('500');
  await driver.press('ArrowUp');
  expect(await driver.events()).toEqual(['input 501', 'change 501']);
});

test('a page that moves the focus on an arrow keeps it there, and no gesture stays open', async ({ driver }) => {
  await driver.mount('', 'all');
  for (const start of [...SLIDERS, ...NUMBERS]) {
    await show(driver, `<div onkeydown="$('#next').focus()">${tag(start)}</div><button id="next">Next</button>`);
    await driver.press('ArrowUp');
    expect(await driver.evaluate(() => [document.activeElement.id, Boolean($('#control').pending)])).toEqual([
      'next',
      false,
    ]);
  }
});

test("a page's shortcut that spares text fields spares an entry", async ({ driver }) => {
  await driver.mount('', 'all');
  for (const start of TEXTS) {
    await show(driver, tag(start));
    await driver.evaluate(() => {
      window.onkeydown = ({ key, target }) => key !== '/' || target.localName === 'input' || target.isContentEditable;
    });
    await driver.press('End', '/');
    expect(await driver.evaluate(() => $('#control').value)).toBe('5/');
  }
});
