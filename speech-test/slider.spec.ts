import { ANYTHING, test } from './harness/test.js';

/** Only Chromium tells of an orientation. */
const vertical = () => (test.info().project.name === 'chromium' ? 'vertical ' : '');

for (const tag of ['dt-slider', 'canvas-slider']) {
  test.describe(tag, () => {
    test('a plain whole number is spoken as that of the native input before it is', async ({ user }) => {
      await user.open(`<input type="range" aria-label="Native" value="10"><${tag} label="Volume" value="40"></${tag}>`);
      await user.press('Tab', 'Native slider 10');
      await user.press('Right', '11');
      await user.press('Tab', 'Volume slider 40');
      await user.press('Right', '41');
      await user.press('End', '100');
    });

    test('each thumb of a range says its name on arrival, and then only its value', async ({ user }) => {
      await user.open(`<${tag} label="Price" value="20 80"></${tag}>`);
      await user.press('Tab', 'Price panel | Price minimum slider 20');
      await user.press('Right', '21');
      await user.press('Right', '22');
      await user.press('Tab', 'Price maximum slider 80');
      await user.press('Left', '79');
    });

    test('the value is spoken by its own format, with the label of its mark', async ({ user }) => {
      await user.open(
        `<${tag} label="Gain" hint="Before the fader" value="3" marks='[{ "value": 5, "label": "Unity" }]'></${tag}>`,
      );
      await user.run(() => {
        stage.control().format = (value) => `+${value} dB`;
        stage.control().spokenFormat = (value) => `${value} decibels`;
      }, ANYTHING);
      await user.press('Tab', 'Gain slider 3 decibels | Before the fader');
      await user.press('Right', '4 decibels');
      await user.press('Right', '5 decibels, Unity');
    });

    test('the first arrow on an unanswered slider is heard', async ({ user }) => {
      await user.open(`<${tag} label="Mood" max="10" value="" orientation="vertical"></${tag}>`);
      await user.press('Tab', `Mood ${vertical()}slider Not answered`);
      await user.press('Up', '5');
    });
  });
}

test('a required slider says so, and is invalid only once it has been passed over', async ({ user }) => {
  await user.open('<dt-slider label="Mood" max="14" value="" required></dt-slider>');
  await user.press('Tab', 'Mood slider Not answered required');
  await user.press('Tab', 'End push button');
  await user.press('shift+Tab', 'Mood slider Not answered required | invalid entry');
  await user.press('Right', '7');
});

test('on a pad, the axis that moves is the one that speaks', async ({ user }) => {
  await user.open('<dt-pad label="Place" value="20 70"></dt-pad>');
  await user.press('Tab', 'Place panel | Place X slider 20');
  await user.press('Up', RegExp(`^Place Y ${vertical()}slider 71( \\| 71)?$`));
  await user.press('Up', '72');
  await user.press('Right', /^Place X slider 21( \| 21)?$/);
  await user.press('Tab', 'leaving panel | End push button');
});
