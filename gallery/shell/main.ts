import { find } from '../html.js';
import { create } from './dom.js';
import { showExamples } from './example-page.js';
import { showHome } from './home.js';
import { pages } from './pages.js';

const main = find(document, 'main');
const links = pages.map(({ title, href }) => create('a', { href }, title));
let visit: AbortController | undefined;

async function route(): Promise<void> {
  const isFirst = !visit;
  visit?.abort();
  visit = new AbortController();
  const { signal } = visit;
  const page = pages.find(({ href }) => href === location.hash);
  for (const link of links) link.ariaCurrent = link.getAttribute('href') === page?.href ? 'page' : null;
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

function switchTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
}

find(document, 'nav').append(...links);
find(document, 'button.theme').addEventListener('click', switchTheme);
addEventListener('hashchange', route);
void route();
