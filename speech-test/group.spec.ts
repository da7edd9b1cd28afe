import { ANYTHING, test } from './harness/test.js';

const SLIDERS = `<dt-slider name="bass" label="Bass" value="20"></dt-slider>
  <dt-slider name="treble" label="Treble" value="70"></dt-slider>`;

test('undo and redo say what they changed, wherever the focus is', async ({ user }) => {
  await user.open(`<dt-group>${SLIDERS}</dt-group>`);
  await user.press('Tab', 'Bass slider 20');
  await user.press('Right', '21');
  await user.press('Tab', 'Treble slider 70');
  await user.press('ctrl+z', 'Undone: Bass, 20');
  await user.press('ctrl+shift+z', 'Redone: Bass, 21');
});

test('a group waits once for all its controls, and its buttons name them', async ({ user }) => {
  await user.open(`<dt-group commit="confirm" failure="keep" data-save>${SLIDERS}</dt-group>`);
  await user.press('Tab', 'Bass slider 20');
  await user.press('Right', '21 | Waiting for Apply');
  await user.press('Escape', '20 | Discarded');
  await user.press('Right', '21 | Waiting for Apply');
  await user.press('Tab', 'Treble slider 70');
  await user.press('Right', '71');
  await user.press('Tab', 'Discard push button | Bass; Treble');
  await user.press('Tab', 'Apply push button | Bass; Treble');
  await user.press('Return', 'Treble slider 71 | Applied');
  await user.run(() => stage.answer('failed'), 'Not saved');
  await user.press('Tab', 'Discard push button | Bass; Treble');
  await user.press('Tab', 'Retry push button | Bass; Treble');
  await user.press('Return', 'Treble slider 71');
  await user.run(() => stage.answer('saved'), 'Saved');
});

test("a native field's edit is rolled back and undone aloud", async ({ user }) => {
  await user.open(
    `<dt-group native-fields data-save><label><input type="checkbox" name="loud"> Loudness</label></dt-group>`,
  );
  await user.press('Tab', ANYTHING);
  await user.press('space', 'checked');
  await user.run(() => stage.answer('failed'), ['not checked', 'Not saved']);
  await user.press('space', 'checked');
  await user.press('ctrl+z', 'not checked | Undone: Loudness, off');
});

test("the page's words are spoken in their language", async ({ user }) => {
  await user.open(
    `<dt-group lang="nl" commit="confirm"><dt-slider name="p" label="Prijs" value="10 90"></dt-slider></dt-group>`,
  );
  await user.run(
    () => detent.setWords('nl', { minimum: '{name} vanaf', waiting: 'Wacht op {apply}', apply: 'Toepassen' }),
    '',
  );
  await user.press('Tab', 'Prijs panel | Prijs vanaf slider 10');
  await user.press('Right', '11 | Wacht op Toepassen');
});
