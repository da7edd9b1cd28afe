import { SILENCE, test } from './harness/test.js';

const TOO_HIGH = 'Too high. The maximum is 10';

test('a number that is brought within its limits, or worked out, is spoken as it ends up', async ({ user }) => {
  await user.open('<dt-entry label="Count" type="number" max="10" value="5" clamp arithmetic></dt-entry>');
  await user.press('Tab', 'Count 5 spin button');
  await user.type('99');
  await user.press('Return', '10');
  await user.replace('2*4');
  await user.press('Return', '8');
  await user.replace('7');
  await user.press('Return', SILENCE);
  await user.type('7');
  await user.press('Tab', 'End push button | Count, 10');
});

test('refused text is told once, when the user finishes', async ({ user }) => {
  await user.open('<dt-entry label="Age" type="number" max="10" value="4"></dt-entry>');
  await user.press('Tab', 'Age 4 spin button');
  await user.press('9', '9');
  await user.press('9', /^(99)?$/);
  await user.press('Return', TOO_HIGH);
  await user.press('Return', TOO_HIGH);
  await user.press('9', /^(999)?$/);
  await user.press('Tab', `End push button | Age, ${TOO_HIGH}`);
  await user.press('shift+Tab', /^Age 999 spin button \| invalid entry \| Too high. The maximum is 10$/);
  await user.press('Tab', 'End push button');
});

test('a text entry tells of a broken pattern when the user finishes', async ({ user }) => {
  await user.open('<dt-entry label="Code" hint="Digits only" pattern="\\d+" required></dt-entry>');
  await user.press('Tab', 'Code entry required | Digits only');
  await user.press('x', SILENCE);
  await user.press('Return', /^Please match the requested format$/);
});

test('an empty number is no zero, and Enter on refused text in a form is told', async ({ user }) => {
  await user.open('<form><dt-entry label="Age" type="number" max="10"></dt-entry><button>Send</button></form>');
  // In Chromium it is one, as is an empty native field.
  await user.press(
    'Tab',
    test.info().project.name === 'firefox' ? 'Age blank spin button' : 'form | Age 0.0 spin button',
  );
  await user.type('99');
  // The form's own bubble is spoken only in Firefox.
  await user.press('Return', RegExp(`^(alert \\| ${TOO_HIGH} \\| )?${TOO_HIGH}$`));
});

test('a paired entry takes the name of its slider, and waits for its Apply', async ({ user }) => {
  await user.open(
    `<dt-entry for="level"></dt-entry><dt-slider id="level" label="Level" value="40" commit="confirm"></dt-slider>`,
  );
  await user.press('Tab', 'Level 40 spin button');
  await user.press('Up', '41 | Waiting for Apply');
  await user.press('Return', 'Applied');
});
