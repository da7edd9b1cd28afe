import { CONTROLS, markupOf } from './controls.js';
import { SILENCE, test } from './harness/test.js';

for (const control of CONTROLS) {
  const { key, arrival, entrance = '' } = control;

  test.describe(control.tag, () => {
    test('a policy that commits by itself adds nothing to the value, and nor does a save', async ({ user }) => {
      await user.open(markupOf(control, 'commit-delay="50" data-save'));
      await user.press('Tab', entrance + arrival(40));
      for (const [index, next] of ['live', 'debounce', 'throttle', 'release'].entries()) {
        await user.press(key, `${41 + index}`);
        await user.run(
          (commit) => {
            stage.answer('saved');
            Object.assign(stage.control(), { commit });
          },
          SILENCE,
          next,
        );
      }
    });

    test('confirm says once that it waits, and then how it ended', async ({ user }) => {
      await user.open(markupOf(control, 'commit="confirm"'));
      await user.press('Tab', entrance + arrival(40));
      await user.press(key, '41 | Waiting for Apply');
      await user.press(key, '42');
      await user.press('Escape', '40 | Discarded');
      await user.press(key, '41 | Waiting for Apply');
      await user.press('Tab', 'Discard push button | Level');
      await user.press('Tab', 'Apply push button | Level');
      await user.press('Return', `${arrival(41)} | Applied`);
      await user.press(key, '42 | Waiting for Apply');
      await user.press('Tab', 'Discard push button | Level');
      // The value changes as the focus arrives, and may be spoken for both.
      await user.press('space', RegExp(`^${arrival(41)}( \\| 41)? \\| Discarded$`));
      await user.press(key, '42 | Waiting for Apply');
      await user.press('Return', 'Applied');
    });

    test('every failed save is told, with the name once the focus has gone', async ({ user }) => {
      await user.open(markupOf(control, 'data-save'));
      await user.press('Tab', entrance + arrival(40));
      for (let failures = 0; failures < 2; failures++) {
        await user.press(key, '41');
        await user.run(() => stage.answer('failed'), ['40', 'Not saved']);
      }
      await user.press(key, '41');
      await user.press('Tab', /^(leaving panel \| )?End push button$/);
      await user.run(() => stage.answer('failed'), /^(Level Not saved|Not saved \| Level)$/);
    });

    test('values that are kept from a failed save are retried until they are saved', async ({ user }) => {
      await user.open(markupOf(control, 'failure="keep" data-save'));
      await user.press('Tab', entrance + arrival(40));
      await user.press(key, '41');
      await user.run(() => stage.answer('failed'), 'Not saved');
      for (const [outcome, speech] of [
        ['failed', 'Not saved'],
        ['saved', 'Saved'],
      ]) {
        await user.press('Tab', 'Discard push button | Level');
        await user.press('Tab', 'Retry push button | Level');
        await user.press('Return', arrival(41));
        await user.run((outcome) => stage.answer(outcome), speech, outcome);
      }
    });
  });
}
