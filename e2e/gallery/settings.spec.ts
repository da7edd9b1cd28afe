import { WORKSPACES } from '../../gallery/settings/server/workspaces.js';
import { accessibilityFaults } from '../harness/gallery.js';
import { expect } from '../harness/test.js';
import { test } from './settings-tabs.js';

/** The workspaces as they start, with some changes to each section of some of them. */
function changed(changes) {
  const all = structuredClone(WORKSPACES);
  for (const [record, sections] of Object.entries(changes))
    for (const [section, values] of Object.entries(sections)) Object.assign(all[record][section], values);
  return all;
}

async function expectAtRest(server, workspaces, ...views) {
  await expect.poll(async () => (await server.state()).workspaces).toEqual(workspaces);
  for (const [tab, record] of views) {
    await expect.poll(() => Promise.all([tab.status('general'), tab.status('plan')])).toEqual(['Saved', 'Saved']);
    await expect.poll(() => tab.shown()).toEqual(workspaces[record]);
  }
}

const apply = (tab) => tab.click('#plan >> .apply');

test('two tabs edit one record, keep their drafts through pushes, and undo only their own', async ({
  server,
  one,
  two,
}) => {
  await one.releaseSaves();
  await one.press('#seats', 'End');
  await one.click('[value=audit]');
  await two.click('[value=monthly]');
  await apply(two);
  await two.press('#about', 'Control+End', '!');
  await two.click('[value=weekly]');
  const theirs = {
    general: { about: `${WORKSPACES.studio.general.about}!`, digest: 'weekly' },
    plan: { cycle: 'monthly' },
  };
  await expectAtRest(server, changed({ studio: theirs }), [two, 'studio']);

  const both = changed({ studio: { ...theirs, plan: { cycle: 'monthly', seats: 50, extras: ['backups', 'audit'] } } });
  await expect.poll(() => one.shown()).toEqual(both.studio);
  expect([await one.status('plan'), await one.text('#price'), await one.text('#was')]).toEqual([
    'Not applied',
    '€450',
    'was €121',
  ]);

  // An address that is none holds back the whole Apply.
  await one.press('#email', 'End', '@');
  await apply(one);
  expect(await one.driver.evaluate(() => [document.activeElement.id, $('#plan').committedValues.seats])).toEqual([
    'email',
    12,
  ]);
  await one.press('#email', 'End', 'Backspace', 'Enter');
  await expectAtRest(server, both, [one, 'studio'], [two, 'studio']);
  expect((await server.log()).at(-1)).toBe('studio {"seats":50,"extras":["backups","audit"]} saved');

  await one.click('#plan .undo');
  await expectAtRest(server, changed({ studio: theirs }), [one, 'studio'], [two, 'studio']);
});

test('a change of record during a slow save sends each edit to its own record', async ({ server, one, two }) => {
  await two.holdSaves();
  await one.press('#seats', 'ArrowRight', 'Enter', 'End', 'Enter');
  await one.driver.stopClock();
  await one.press('#name', 'End', 's');
  await one.choose('podcast');
  expect(await one.shown()).toEqual(WORKSPACES.podcast);
  await one.press('#storage', 'Home', 'Enter');
  await expect
    .poll(server.log)
    .toEqual([
      'studio {"seats":13} waiting',
      'studio {"name":"Design studios"} waiting',
      'podcast {"storage":100} waiting',
    ]);

  // What is on its way is newer than all that the server has said.
  const ended = changed({
    studio: { general: { name: 'Design studios' }, plan: { seats: 50 } },
    podcast: { plan: { storage: 100 } },
  });
  await one.choose('studio');
  expect(await one.shown()).toEqual(ended.studio);
  await one.choose('lab');
  expect(await two.shown()).toEqual(WORKSPACES.studio);

  await two.releaseSaves();
  await expectAtRest(server, ended, [one, 'lab'], [two, 'studio']);
  await one.choose('podcast');
  await expectAtRest(server, ended, [one, 'podcast']);
  expect(await one.text('nav [value=studio] b')).toBe('Design studios');
});

test('a failure keeps the edits through a push, and Retry saves them', async ({ server, one, two }) => {
  await two.releaseSaves();
  await two.toggleFailure();
  await one.press('#budget', 'Control+a', ...'150*2');
  await one.click('[value=support]');
  await apply(one);
  await one.click('#mentions');
  await expect.poll(() => Promise.all([one.status('general'), one.status('plan')])).toEqual(['Not saved', 'Not saved']);
  await expectAtRest(server, WORKSPACES, [two, 'studio']);

  await two.toggleFailure();
  await two.press('#seats', 'Home', 'Enter');
  const ended = changed({
    studio: { general: { mentions: false }, plan: { seats: 1, budget: 300, extras: ['backups', 'support'] } },
  });
  await expect.poll(() => one.shown()).toEqual(ended.studio);

  await one.choose('lab');
  await one.click('#stay');
  await one.click('#plan >> [part=retry]');
  await one.click('#general >> [part=retry]');
  await expectAtRest(server, ended, [one, 'studio'], [two, 'studio']);

  // The failure of a record that has been left is told, and touches no other.
  await two.holdSaves();
  await one.press('#seats', 'End', 'Enter', 'Home');
  await one.choose('lab');
  await one.click('#leave');
  await two.toggleFailure();
  await two.releaseSaves();
  await expect
    .poll(() => one.text('#message'))
    .toBe('Your changes to Design studio were not saved. The server is set to fail.');
  await expectAtRest(server, ended, [one, 'lab'], [two, 'studio']);
});

test('a reload during a save sends what waited, and the save that it overtakes does not win', async ({
  server,
  one,
  two,
}) => {
  await two.holdSaves();
  await one.press('#name', 'End', '1');
  await expect.poll(server.log).toEqual(['studio {"name":"Design studio1"} waiting']);
  await one.driver.stopClock();
  await one.press('#name', 'End', '2');
  await one.click('#mentions');
  await one.reload();

  const ended = changed({ studio: { general: { name: 'Design studio12', mentions: false } } });
  await expectAtRest(server, ended, [one, 'studio'], [two, 'studio']);
  await two.releaseSaves();
  await expect
    .poll(server.log)
    .toEqual(['studio {"name":"Design studio1"} outdated', 'studio {"name":"Design studio12","mentions":false} saved']);
  await expectAtRest(server, ended, [one, 'studio'], [two, 'studio']);
});

test('a reload sends the saves that stand in line, of every record and section', async ({ server, one }) => {
  await one.holdSaves();
  await one.press('#seats', 'ArrowRight', 'Enter', 'End', 'Enter');
  await one.choose('podcast');
  // Leaving the section commits it at once.
  for (const digest of ['never', 'daily']) {
    await one.click(`[value=${digest}]`);
    await one.press('#seats');
  }
  await expect.poll(server.log).toEqual(['studio {"seats":13} waiting', 'podcast {"digest":"never"} waiting']);
  await one.reload();

  const ended = changed({ studio: { plan: { seats: 50 } }, podcast: { general: { digest: 'daily' } } });
  await expect.poll(async () => (await server.log()).length).toBe(4);
  await one.releaseSaves();
  await expect.poll(async () => (await server.log()).join()).not.toContain('waiting');
  await expectAtRest(server, ended, [one, 'podcast']);
});

test('the server refuses what is no valid patch, and says why', async ({ server }) => {
  const send = async (path, body) => {
    const response = await fetch(new URL(path, server.url), { method: 'PATCH', body });
    return `${response.status} ${await response.text()}`;
  };
  const patch = (changes) => JSON.stringify({ changes, client: 'test', sequence: 1, closing: true });
  const plan = 'workspaces/studio/plan';
  expect(await send(plan, '{')).toBe('400 The request is not JSON.');
  expect(await send(plan, 'null')).toBe('400 The request has no valid "changes".');
  expect(await send(plan, patch({ seats: 2, storage: 1e9 }))).toBe('422 The value of "storage" is not allowed.');
  expect(await send(plan, patch({ constructor: 1 }))).toBe('422 There is no setting "constructor".');
  expect(await send(plan, patch({ email: 'a'.repeat(20_000) }))).toMatch(/^413 /);
  expect(await send('workspaces/toString/plan', patch({}))).toBe('404 There is no workspace "toString".');
  expect((await server.state()).workspaces).toEqual(WORKSPACES);
});

test('Settings is accessible in both themes, and fits a phone', async ({ page, driver, one }) => {
  await one.releaseSaves();
  await one.toggleFailure();
  await one.press('#seats', 'End', 'Enter');
  await expect.poll(() => one.status('plan')).toBe('Not saved');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await one.click('#plan h2');
  expect(await accessibilityFaults(driver)).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 340, height: 740 });
  await driver.drawn();
  expect(await accessibilityFaults(driver)).toEqual([]);
  expect(await driver.evaluate(() => $('main').scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
});
