import { test } from './harness/test.js';

test('a viewport is spoken as a plain scrolling box is, with no word of its bars', async ({ user }) => {
  for (const tag of ['div', 'dt-viewport']) {
    const style = `height: 3em; ${tag === 'div' ? 'overflow: auto' : ''}`;
    await user.open(
      `<${tag} role="region" aria-label="Notes" style="${style}"><p style="height: 9em">Long</p></${tag}>`,
    );
    await user.press('Tab', 'Notes region');
    await user.press('Tab', 'End push button');
  }
});
