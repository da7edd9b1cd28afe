import { create, prose } from './dom.js';
import { eventLog } from './event-log.js';
import { type ListedPage, loadExample, pages } from './pages.js';
import { sourceView } from './source.js';
import { tiles } from './tiles.js';

export async function showExamples(main: HTMLElement, page: ListedPage, signal: AbortSignal): Promise<void> {
  const examples = await Promise.all(
    (page.examples ?? []).map(async (example) => ({ ...example, ...(await loadExample(page.slug, example.file)) })),
  );
  if (signal.aborted) return;
  main.replaceChildren(create('h1', {}, page.title), create('p', { className: 'lead' }, ...prose(page.lead)));

  const starting = examples.map(({ file, title, note, wide, markup, source, start }) => {
    const stage = create('div', { className: 'stage', innerHTML: markup });
    const live = create('div', { className: 'live' }, stage, eventLog(stage));
    const card = create('div', { className: wide ? 'card wide' : 'card' }, live, sourceView(source, title));
    const heading = [create('h2', {}, title), create('p', {}, ...prose(note))];
    main.append(create('section', { className: 'example', id: file }, ...heading, card));
    return start?.(stage, signal);
  });
  const next = pages[pages.indexOf(page) + 1];
  if (next) main.append(tiles('Next', [next]));
  await Promise.all(starting);
}
