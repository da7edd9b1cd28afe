import { CONTROLS, markupOf } from './controls.js';
import { SILENCE, test } from './harness/test.js';

for (const control of CONTROLS) {
  const { key, arrival } = control;
  const [first, second, third] = control.values;

  test.describe(control.tag, () => {
    test('a policy that commits by itself adds nothing to the value, and nor does a save', async ({ user }) => {
      for (const policy of ['release', 'live', 'debounce', 'throttle']) {
        await user.open(markupOf(control, `commit="${policy}" commit-delay="50" data-save`));
        await user.press('Tab', arrival(first));
        await user.press(key, second);
        await user.run(() => stage.answer('saved'), SILENCE);
      }
    });

    test('confirm says once that it waits, and then how it ended', async ({ user }) => {
      await user.open(markupOf(control, 'commit="confirm"'));
      await user.press('Tab', arrival(first));
      await user.press(key, `${second} | Waiting for Apply`);
      await user.press(key, third);
      await user.press('Escape', `${first} | Discarded`);
      await user.press(key, `${second} | Waiting for Apply`);
      await user.press('Tab', 'Discard push button | Level');
      await user.press('Tab', 'Apply push button | Level');
      await user.press('Return', `${arrival(second)} | Applied`);
      await user.press(key, `${third} | Waiting for Apply`);
      await user.press('Tab', 'Discard push button | Level');
      // The value changes as the focus arrives, and may be spoken for both.
      await user.press('space', RegExp(`^${arrival(second)}( \\| ${second})? \\| Discarded$`));
      await user.press(key, `${third} | Waiting for Apply`);
      await user.press('Return', 'Applied');
    });

    test('every failed save is told, with the name once the focus has gone', async ({ user }) => {
      await user.open(markupOf(control, 'data-save'));
      await user.press('Tab', arrival(first));
      for (let failures = 0; failures < 2; failures++) {
        await user.press(key, second);
        await user.run(() => stage.answer('failed'), [first, 'Not saved']);
      }
      await user.press(key, second);
      await user.press('Tab', 'End push button');
      await user.run(() => stage.answer('failed'), /^(Level Not saved|Not saved \| Level)$/);
    });

    test('values that are kept from a failed save are retried until they are saved', async ({ user }) => {
      await user.open(markupOf(control, 'failure="keep" data-save'));
      await user.press('Tab', arrival(first));
      await user.press(key, second);
      await user.run(() => stage.answer('failed'), 'Not saved');
      for (const [outcome, speech] of [
        ['failed', 'Not saved'],
        ['saved', 'Saved'],
      ]) {
        await user.press('Tab', 'Discard push button | Level');
        await user.press('Tab', 'Retry push button | Level');
        await user.press('Return', arrival(second));
        await user.run((outcome) => stage.answer(outcome), speech, outcome);
      }
    });
  });
}
