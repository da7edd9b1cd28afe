import { expect, test } from '../harness/test.js';
import { linesFor, mountSubject, standing, subjects } from './subjects.js';

const formValue = (driver) => driver.evaluate(() => new FormData($('form')).getAll('amount').join() || null);

for (const subject of subjects) {
  const { values } = subject;
  const line = linesFor(subject);

  test.describe(subject.name, () => {
    test('a form gets the shown value, but the committed one under confirm', async ({ driver }) => {
      for (const [policy, n] of [
        ['debounce', 1],
        ['confirm', 0],
      ]) {
        await mountSubject(driver, subject, `commit="${policy}"`);
        await subject.edit(driver, 1);
        await subject.rest(driver);
        expect(await formValue(driver)).toBe(String(values[n]));
        await driver.evaluate(() => $('#control').apply());
        await driver.press('Enter');
        expect(await driver.evaluate(() => submitted)).toEqual([String(values[1])]);
      }
    });

    test('a reset while a commit waits gives the default, and no late commit', async ({ driver }) => {
      await mountSubject(driver, subject, 'commit="debounce"');
      await subject.edit(driver, 1);
      await subject.rest(driver);
      await driver.evaluate(() => $('form').reset());
      await driver.tick(5000);
      await driver.evaluate(() => $('#other').focus());
      expect(await standing(driver)).toEqual([values[0], values[0], false]);
      expect(await driver.events()).toEqual([line('input', 1)]);
      expect(await formValue(driver)).toBe(String(values[0]));
    });

    test('disabling its fieldset cancels a drag, keeps typed text, and submits nothing', async ({ driver }) => {
      await mountSubject(driver, subject);
      await subject.edit(driver, 1);
      const kept = subject.tag === 'dt-entry' ? 1 : 0;
      await driver.set('fieldset', { disabled: true });
      await subject.edit(driver, 2);
      await subject.rest(driver);
      expect(await driver.events()).toEqual([line('input', 1), kept ? line('change', 1) : line('input', 0)]);
      expect(await formValue(driver)).toBe(null);
      await driver.set('fieldset', { disabled: false });
      expect(await formValue(driver)).toBe(String(values[kept]));
    });

    test('readonly takes no edit, and is submitted', async ({ driver }) => {
      await mountSubject(driver, subject, 'readonly');
      await subject.edit(driver, 1);
      await subject.rest(driver);
      await driver.press('ArrowUp');
      expect(await driver.events()).toEqual([]);
      expect(await formValue(driver)).toBe(String(values[0]));
    });

    test('labels, required and custom validity work as on a native input', async ({ driver }) => {
      await mountSubject(driver, subject, 'required');
      await driver.click({ ...(await driver.centre('label')) });
      const seen = await driver.evaluate((value) => {
        const control = $('#control');
        const steps = [control.contains(document.activeElement), control.form === $('form'), control.labels.length];
        const check = () => steps.push([$('form').checkValidity(), control.matches(':invalid')]);
        check();
        control.value = '';
        check();
        steps.push(control.validity.valueMissing);
        control.value = value;
        control.setCustomValidity('Too much');
        check();
        steps.push(control.validationMessage);
        control.setCustomValidity('');
        check();
        return steps;
      }, values[1]);
      expect(seen).toEqual([
        true,
        true,
        1,
        [true, false],
        [false, true],
        true,
        [false, true],
        'Too much',
        [true, false],
      ]);
    });

    test('the value attribute is the default, and counts only until the value is set', async ({ driver }) => {
      await mountSubject(driver, subject);
      const seen = await driver.evaluate((values) => {
        const control = $('#control');
        control.defaultValue = values[1];
        const steps = [control.value];
        control.value = values[2];
        control.setAttribute('value', values[3]);
        steps.push(control.value);
        $('form').reset();
        return [...steps, control.value];
      }, values);
      expect(seen).toEqual(values.slice(1));
    });
  });
}
