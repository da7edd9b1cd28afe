import { find } from '../html.js';
import { create } from './dom.js';
import { showExamples } from './example-page.js';
import { showHome } from './home.js';
import { pages } from './pages.js';
import { restoreTheme, switchTheme } from './theme.js';

const main = find(document, 'main');
const nav = find(document, 'nav');
const links = pages.map(({ title, href }) => create('a', { href }, title));
let visit: AbortController | undefined;

/** On a phone the links scroll, so the current one is also brought to the middle. */
function markCurrent(current: HTMLElement | undefined): void {
  for (const link of links) link.ariaCurrent = link === current ? 'page' : null;
  nav.scrollLeft = current ? current.offsetLeft - (nav.clientWidth - current.offsetWidth) / 2 : 0;
}

async function route(): Promise<void> {
  const isFirst = !visit;
  visit?.abort();
  visit = new AbortController();
  const { signal } = visit;
  const page = pages.find(({ href }) => href === location.hash);
  markCurrent(links.find((link) => link.getAttribute('href') === page?.href));
  document.title = page ? `${page.title} · Detent` : 'Detent';
  main.ariaBusy = 'true';
  if (page) await showExamples(main, page, signal);
  else showHome(main);
  if (signal.aborted) return;
  main.ariaBusy = 'false';
  if (isFirst) return;
  scrollTo(0, 0);
  main.focus({ preventScroll: true });
}

restoreTheme();
nav.append(...links);
find(document, 'button.theme').addEventListener('click', switchTheme);
addEventListener('hashchange', route);
void route();
