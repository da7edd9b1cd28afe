import { test as base } from '@playwright/test';
import { openBrowser } from './browsers.js';
import { Desktop } from './desktop.js';
import { Orca } from './orca.js';
import { Page } from './page.js';
import { User } from './user.js';

export { ANYTHING, SILENCE } from './user.js';

/** One Orca and one browser serve all tests of a project, until one fails. */
export const test = base.extend<object, { user: User }>({
  user: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project }) => {
      const [desktop, orca, page] = [new Desktop(), new Orca(), new Page()];
      try {
        await desktop.open();
        await orca.start(desktop);
        openBrowser(desktop, project.name, await page.serve());
        const user = new User(desktop, orca, page);
        await user.arrive();
        await use(user);
      } finally {
        await desktop.close();
        page.close();
      }
    },
    { scope: 'worker', timeout: 240_000 },
  ],
});
