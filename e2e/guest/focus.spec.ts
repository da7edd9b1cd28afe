import { expect, test } from '../harness/test.js';

const CONTROLS = ['input', 'dt-entry', 'dt-slider'];

test('a click on a label, or beside the text, keeps the text and the caret', async ({ driver, engineName }) => {
  await driver.mount('', 'all');
  const entry = '<dt-entry id="control" value="hello" hint="Hint" label="Own"><i slot="icon">?</i></dt-entry>';
  const cases = [
    [`<label for="control">Name</label>${entry}`, 'label'],
    [`<label><b>Name</b>${entry}</label>`, 'b'],
    [entry, '#control >> slot[name=label]', '#control >> [part=label]'],
    [entry, '#control >> [part=hint]'],
    [entry, 'i'],
  ];
  // Firefox selects all the text of its own inputs.
  if (engineName !== 'firefox')
    cases.push(['<label for="control">Name</label><input id="control" value="hello">', 'label']);
  for (const [markup, ...targets] of cases) {
    await driver.evaluate((markup) => mount(`${markup}<button>Next</button>`), markup);
    await driver.press('Tab');
    await driver.evaluate(() => $('#control').focus());
    await driver.press('Home', 'ArrowRight', 'ArrowRight', 'Tab');
    const { x, y, height } = await driver.box(targets.at(-1));
    await driver.click({ x: x + 3, y: y + height / 2 });
    await driver.press('x');
    expect.soft(await driver.evaluate(() => $('#control').value), targets.at(-1)).toBe('hexllo');
  }
});

test('a field that is focused to be mended keeps its text', async ({ driver }) => {
  await driver.mount('', 'all');
  for (const tag of ['input', 'dt-entry']) {
    await driver.evaluate((tag) => mount(`<form><${tag} pattern="a+"></${tag}><button>Send</button></form>`), tag);
    await driver.evaluate((tag) => $(tag).focus(), tag);
    await driver.press('b', 'Tab', 'Enter');
    await driver.press('c');
    expect(await driver.evaluate((tag) => $(tag).value, tag), tag).toBe('bc');
  }
});

test('autofocus works on load, also if the element is defined late, and takes the focus from nothing', async ({
  driver,
  engineName,
}) => {
  const markup =
    '<dt-slider autofocus hidden></dt-slider><dt-slider id="first" autofocus></dt-slider><dt-slider autofocus>';
  await driver.mount(markup, 'entry-late');
  await driver.evaluate(() => load.slider().then(drawn));
  expect(await driver.evaluate(() => document.activeElement.id)).toBe('first');
  const later = await driver.evaluate(async () => {
    $('#first').insertAdjacentHTML('beforebegin', '<dt-slider autofocus></dt-slider>');
    await drawn();
    return document.activeElement.id;
  });
  // WebKit gives the focus even to a native input that comes later.
  if (engineName !== 'webkit') expect(later).toBe('first');
  await driver.mount('<dt-entry autofocus value="a"></dt-entry>', 'all');
  expect(await driver.evaluate(() => document.activeElement.localName)).toBe('dt-entry');
});

test('autofocus works in a dialog and in a popover', async ({ driver }) => {
  await driver.mount('', 'all');
  const focused = await driver.evaluate(async (tags) => {
    const found = [];
    for (const tag of tags) {
      await mount(`<dialog><button>X</button><${tag} autofocus></${tag}></dialog>
        <div popover><button>X</button><${tag} autofocus></${tag}></div>`);
      for (const [box, open, close] of [
        [$('dialog'), 'showModal', 'close'],
        [$('[popover]'), 'showPopover', 'hidePopover'],
      ]) {
        await box[open]();
        found.push(document.activeElement === box.lastChild);
        box[close]();
      }
    }
    return found;
  }, CONTROLS);
  expect(focused).toEqual(Array(6).fill(true));
});

test('moveBefore keeps the focus, the edit and the offset', async ({ driver }) => {
  await driver.mount('', 'all');
  test.skip(!(await driver.evaluate(() => 'moveBefore' in document.body)), 'This engine has no moveBefore');
  for (const moved of ['#control', 'dt-group', 'dt-viewport']) {
    for (const control of ['dt-slider commit="debounce" commit-delay="99999"', 'dt-entry type="number"']) {
      await driver.evaluate(async (control) => {
        await mount(`<dt-viewport style="height: 99px"><dt-group><${control} id="control" name="a" value="5">
          </${control.split(' ')[0]}><p style="height: 200px"></p></dt-group><p></p></dt-viewport><p></p>`);
        $('#control').focus();
      }, control);
      await driver.press(...(control.includes('entry') ? ['End', 'Backspace', '6'] : ['ArrowUp']));
      const after = await driver.evaluate(async (moved) => {
        const [control, viewport] = [$('#control'), $('dt-viewport')];
        viewport.scrollTop = 10;
        await drawn();
        const [before, offset] = [control.state, viewport.scrollTop];
        log.length = 0;
        $(moved).parentNode.moveBefore($(moved), $(moved).nextSibling.nextSibling);
        await drawn();
        const { value, pending, focused } = control.state;
        return [value, pending, focused, control.state === before, document.activeElement.id, log.length, offset];
      }, moved);
      expect.soft(after, `${control} in ${moved}`).toEqual([6, true, true, true, 'control', 0, 10]);
    }
  }
});

test('a control that is moved to another group or label takes that up', async ({ driver }) => {
  await driver.mount(
    '<dt-group><dt-slider name="a"></dt-slider></dt-group><dt-group><label>B</label></dt-group>',
    'all',
  );
  test.skip(!(await driver.evaluate(() => 'moveBefore' in document.body)), 'This engine has no moveBefore');
  const after = await driver.evaluate(() => {
    $('label').moveBefore($('dt-slider'), null);
    return [...$$('dt-group').map((group) => group.values), $('dt-slider >> input').ariaLabel];
  });
  expect(after).toEqual([{}, { a: 50 }, 'B']);
});

test('a control that is disabled or blurred knows that it has lost the focus', async ({ driver }) => {
  await driver.mount('<fieldset><dt-entry></dt-entry><dt-slider value="20 80"></dt-slider></fieldset>', 'all');
  const focused = await driver.evaluate(async () => {
    const found = [];
    for (const control of $$('fieldset > *')) {
      for (const target of [control, $('fieldset'), undefined]) {
        control.focus();
        if (target) target.disabled = true;
        else control.blur();
        await drawn();
        found.push(control.state.focused);
        if (target) target.disabled = false;
        found.push(control.state.focused === control.matches(':focus-within'));
        control.blur();
      }
    }
    return found;
  });
  expect(focused).toEqual(Array(6).fill([false, true]).flat());
});
