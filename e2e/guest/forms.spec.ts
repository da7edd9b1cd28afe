import { expect, test } from '../harness/test.js';

test('every validity flag that holds is set, and none on a control that is barred', async ({ driver }) => {
  await driver.mount('', 'all');
  const cases = [
    ['required', 'Taken', ['customError', 'valueMissing']],
    ['pattern="a" value="b"', 'Taken', ['customError', 'patternMismatch']],
    ['type="number" min="0" max="10" step="2" value="13"', '', ['rangeOverflow', 'stepMismatch']],
    ['type="number" min="0" step="2" value="-1"', 'Taken', ['customError', 'rangeUnderflow', 'stepMismatch']],
    ['type="number" min="0" max="10" step="2" value="14"', '', ['rangeOverflow']],
    ['required disabled', '', ['valid']],
    ['required readonly', '', ['valid']],
  ];
  const flagsOf = (markup, error) =>
    driver.evaluate(
      ([markup, error]) => {
        document.body.innerHTML = markup;
        const control = $('#control');
        control.setCustomValidity(error);
        globalThis.flags = () => Object.keys(ValidityState.prototype).filter((flag) => control.validity[flag]);
        return [flags().sort(), !error || !control.willValidate || control.validationMessage === error];
      },
      [markup, error],
    );
  for (const [attributes, error, flags] of cases) {
    for (const tag of ['input', 'dt-entry'])
      expect
        .soft(await flagsOf(`<${tag} id="control" ${attributes}>`, error), `${tag} ${attributes}`)
        .toEqual([flags, true]);
  }
  for (const tag of ['dt-entry', 'dt-slider']) {
    const markup = `<fieldset disabled><${tag} id="control" required value="">`;
    expect(await flagsOf(markup, 'Taken')).toEqual([['valid'], true]);
    await driver.set('fieldset', { disabled: false });
    expect(await driver.evaluate(() => flags().sort())).toEqual(['customError', 'valueMissing']);
  }
});

test('with autocomplete off, on a control or on its form, Back does not bring the value back', async ({ driver }) => {
  await driver.open('forgetful.html');
  await driver.drawn();
  await driver.press(...Array(8).fill(['Tab', '7', 'ArrowUp']).flat(), 'Shift+Tab');
  const values = () => driver.evaluate(() => [...document.querySelectorAll('.field')].map((each) => each.value));
  expect(await values()).toEqual(['7', '7', '7', '7', 51, '7', '7', 51]);
  // An unload listener keeps the page out of the back-forward cache, so that it is really loaded again.
  await driver.evaluate(() => addEventListener('unload', () => {}));
  await driver.open('slider.html');
  await driver.tab.goBack();
  await expect.poll(values).toEqual(['7', '7', '', '', 50, '', '', 50]);
  // A number field turns suggestions off by itself, which is no reason to empty it.
  expect(await driver.evaluate(() => $('#number >> input').value)).toBe('12');
});

test('a form that is not in the page may have a field named host', async ({ driver }) => {
  await driver.mount('<form><dt-entry name="host" value="a"></dt-entry></form>', 'entry');
  const sent = await driver.evaluate(() => {
    const form = $('form');
    form.remove();
    form.firstChild.value = 'b';
    form.firstChild.label = 'Host';
    return new FormData(form).get('host');
  });
  expect(sent).toBe('b');
});
