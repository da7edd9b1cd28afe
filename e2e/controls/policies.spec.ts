import { expect, test } from '../harness/test.js';
import { linesFor, mountSubject, standing, subjects } from './subjects.js';

for (const subject of subjects) {
  const { values } = subject;
  const line = linesFor(subject);

  test.describe(subject.name, () => {
    test('live commits every change, and Escape commits the way back', async ({ driver }) => {
      await mountSubject(driver, subject, 'commit="live"');
      await subject.edit(driver, 1);
      await subject.edit(driver, 2);
      expect(await driver.events()).toEqual([line('input', 1), line('change', 1), line('input', 2), line('change', 2)]);
      await driver.press('Escape');
      await subject.rest(driver);
      expect(await driver.events()).toEqual([line('input', 0), line('change', 0)]);
    });

    test('release commits once, when the gesture ends', async ({ driver }) => {
      await mountSubject(driver, subject);
      await subject.edit(driver, 1);
      await subject.edit(driver, 2);
      await driver.tick(5000);
      expect(await standing(driver)).toEqual([values[2], values[0], true]);
      expect(await driver.evaluate(() => $('#control').matches(':state(pending)'))).toBe(true);
      await subject.release(driver);
      expect(await driver.evaluate(() => log.find(({ type }) => type === 'change').detail)).toMatchObject({
        value: values[2],
        previous: values[0],
      });
      expect(await driver.events('editstart', 'input', 'change', 'editend')).toEqual([
        line('editstart', 0),
        line('input', 1),
        line('input', 2),
        line('change', 2),
        line('editend', 2),
      ]);
      expect(await standing(driver)).toEqual([values[2], values[2], false]);
    });

    test('debounce commits after a pause', async ({ driver }) => {
      await mountSubject(driver, subject, 'commit="debounce" commit-delay="500"');
      await subject.edit(driver, 1);
      await driver.tick(499);
      await subject.edit(driver, 2);
      await subject.rest(driver);
      await driver.tick(499);
      expect(await driver.events('change')).toEqual([]);
      await driver.tick(1);
      expect(await driver.events('change')).toEqual([line('change', 2)]);
    });

    test('throttle commits the first change, and then the last of each delay', async ({ driver }) => {
      await mountSubject(driver, subject, 'commit="throttle"');
      for (const n of [1, 2, 3]) await subject.edit(driver, n);
      await subject.rest(driver);
      await driver.tick(299);
      expect(await driver.events('change')).toEqual([line('change', 1)]);
      await driver.tick(5000);
      expect(await driver.events('change')).toEqual([line('change', 3)]);
    });

    test('confirm waits for Apply or Discard, and then returns the focus', async ({ driver }) => {
      const settle = () =>
        driver.evaluate(() =>
          Promise.all(
            $('#control')
              .shadowRoot.getAnimations()
              .map((each) => each.finished),
          ).then(() => {}),
        );
      const focused = () =>
        driver.evaluate(() => ($('#control').shadowRoot.activeElement ?? $('#control > :focus'))?.localName);
      const offered = () => driver.evaluate(() => getComputedStyle($('#control >> [part=apply]')).visibility);
      await mountSubject(driver, subject, 'commit="confirm" apply-label="Use"');
      expect(await offered()).toBe('hidden');
      for (const [button, events] of [
        ['discard', [line('input', 1), line('input', 0), line('discard', 0)]],
        ['apply', [line('input', 1), line('change', 1)]],
      ]) {
        await subject.edit(driver, 1);
        await subject.rest(driver);
        await driver.click('#other');
        await driver.tick(5000);
        await settle();
        expect(await standing(driver)).toEqual([values[1], values[0], true]);
        await driver.click(`#control >> [part=${button}]`);
        expect(await driver.events('input', 'change', 'discard')).toEqual(events);
        expect(await focused()).toBe('input');
        await expect.poll(offered).toBe('hidden');
      }
      expect(await driver.evaluate(() => $$('#control >> button[part]').map((each) => each.textContent))).toEqual([
        'Discard',
        'Use',
      ]);
    });

    test('under confirm, Escape discards and Enter applies; an idle Escape is left to the page', async ({ driver }) => {
      await mountSubject(driver, subject, 'commit="confirm"');
      await driver.evaluate(() => {
        globalThis.escapes = 0;
        addEventListener('keydown', (event) => event.key === 'Escape' && !event.defaultPrevented && escapes++);
      });
      await subject.edit(driver, 1);
      await subject.rest(driver);
      await driver.press('Escape');
      expect(await standing(driver)).toEqual([values[0], values[0], false]);
      expect(await driver.evaluate(() => escapes)).toBe(0);
      await driver.press('Escape');
      expect(await driver.evaluate(() => escapes)).toBe(1);
      await subject.edit(driver, 1);
      await subject.rest(driver);
      await driver.press('Enter');
      expect(await driver.events('change')).toEqual([line('change', 1)]);
    });

    test('a waiting commit is flushed once at every last chance, but not under confirm', async ({ driver }) => {
      const chances = {
        blur: () => driver.evaluate(() => $('#other').focus()),
        submit: () => driver.evaluate(() => $('form').requestSubmit()),
        hidden: () =>
          driver.evaluate(() => {
            Object.defineProperty(document, 'hidden', { value: true, configurable: true });
            document.dispatchEvent(new Event('visibilitychange'));
          }),
        pagehide: () => driver.evaluate(() => void dispatchEvent(new Event('pagehide'))),
        enter: () => driver.press('Enter'),
        removal: () => driver.evaluate(() => $('#control').remove()),
      };
      for (const policy of ['debounce', 'confirm']) {
        for (const [name, take] of Object.entries(chances)) {
          if (policy === 'confirm' && name === 'enter') continue;
          await mountSubject(driver, subject, `commit="${policy}"`);
          await driver.evaluate(() => {
            globalThis.control = $('#control');
            globalThis.changes = [];
            control.addEventListener('change', (event) => changes.push(event.detail.value));
          });
          await subject.edit(driver, 1);
          await subject.rest(driver);
          await take();
          const seen = await driver.evaluate(() => {
            const atOnce = [...changes];
            clock.tick(5000);
            return [atOnce, changes, control.value];
          });
          const changes = policy === 'confirm' ? [] : [values[1]];
          expect(seen, `${policy}, ${name}`).toEqual([changes, changes, values[1]]);
        }
      }
    });

    test('writes from code are silent, never beat the user, and stand when they answer a commit', async ({
      driver,
    }) => {
      await mountSubject(driver, subject);
      const write = (n) => driver.set('#control', { value: values[n] });
      await write(3);
      expect(await standing(driver)).toEqual([values[3], values[3], false]);
      await write(0);
      expect(await driver.events()).toEqual([]);

      await subject.edit(driver, 1);
      await write(1);
      expect(await standing(driver)).toEqual([values[1], values[0], true]);
      await subject.edit(driver, 2);
      await write(1);
      expect(await standing(driver)).toEqual([values[2], values[1], true]);
      await driver.evaluate(
        (value) => $('#control').addEventListener('change', ({ target }) => (target.value = value)),
        values[3],
      );
      await subject.release(driver);
      expect(await driver.events('change')).toEqual([line('change', 2)]);
      expect(await standing(driver)).toEqual([values[3], values[3], false]);
    });

    test('subscribers get frozen snapshots at once and after each change, until they leave', async ({ driver }) => {
      await mountSubject(driver, subject);
      await driver.evaluate(() => {
        globalThis.states = [];
        globalThis.leave = $('#control').subscribe((state) => states.push(state));
      });
      await subject.edit(driver, 1);
      await subject.release(driver);
      const seen = await driver.evaluate((values) => {
        $('#control').value = values[2];
        leave();
        $('#control').value = values[3];
        const steps = states.map((state) => `${state.value} ${state.committedValue}`);
        return [steps.filter((step, index) => step !== steps[index - 1]), states.every(Object.isFrozen)];
      }, values);
      const pairs = ['00', '10', '11', '22'].map(([shown, committed]) => `${values[shown]} ${values[committed]}`);
      expect(seen).toEqual([pairs, true]);
    });
  });
}
