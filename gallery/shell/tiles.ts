import { create, prose } from './dom.js';
import type { ListedPage } from './pages.js';

/** A link to each page, with what it shows. */
export function tiles(heading: string, pages: readonly ListedPage[]): HTMLElement {
  const items = pages.map(({ title, lead, href }) =>
    create('li', {}, create('a', { href }, create('b', {}, title), create('span', {}, ...prose(lead)))),
  );
  return create('section', { className: 'tiles' }, create('h2', {}, heading), create('ul', {}, ...items));
}
