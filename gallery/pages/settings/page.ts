import type { Page } from '../../shell/pages.js';

export const page: Page = {
  title: 'Settings',
  order: 120,
  lead: 'Account settings on a real server that you can make slow or break. Open two tabs, and try to lose an edit.',
  href: 'settings/index.html',
};
