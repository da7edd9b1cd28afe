import { expect, test } from '../harness/test.js';
import { LOOKS } from '../looks/picture.js';
import { collisions } from './collisions.js';
import { keys } from './keys.js';
import { pointer } from './pointer.js';
import { policies } from './policies.js';
import { User } from './user.js';

const APPEARANCES = [
  ...LOOKS.map((look) => [`the element in the ${look} look`, { look }]),
  ['the element with adopted inputs', { look: 'default', adopts: true }],
  ...['default', 'material', 'fluent', 'cupertino'].map((painter) => [
    `the widget with the ${painter} painter`,
    { painter },
  ]),
];

// The cases are steps of one test, since loading a page for each would take most of the time.
for (const [name, appearance] of APPEARANCES) {
  const tag = (appearance.look ?? appearance.painter) === 'default' ? [] : '@long';
  test(`${name} behaves as a slider`, { tag }, async ({ driver }) => {
    test.slow();
    await driver.open('canvas-and-looks.html');
    await driver.stopClock();
    const user = new User(driver, appearance);
    for (const [title, run] of Object.entries({ ...pointer, ...keys, ...collisions, ...policies })) {
      await test.step(title, () => run(user));
    }
    expect(await driver.warnings()).toEqual([]);
  });
}
