import { create } from './dom.js';

const TYPES = ['input', 'change', 'editstart', 'editend', 'discard', 'saveerror', 'commit', 'scrolled', 'note'];
const LINES = 4;

function summary(detail: unknown): string {
  const { changes, value = detail } = Object(detail) as { changes?: unknown; value?: unknown };
  return typeof detail === 'string' ? detail : JSON.stringify(changes ?? value);
}

/** The latest events from inside `stage`. An example adds a line of its own with a `note` event. */
export function eventLog(stage: HTMLElement): HTMLElement {
  const log = create('ol', { className: 'log', ariaLabel: 'Events' });
  let repeats = 0;

  function record(event: Event): void {
    if (!(event instanceof CustomEvent)) return;
    const last = log.lastElementChild;
    const isRepeat = last?.className === event.type && /input|scrolled/.test(event.type);
    repeats = isRepeat ? repeats + 1 : 1;
    if (isRepeat) last.remove();
    const cells = [create('b', {}, event.type), create('span', {}, summary(event.detail))];
    log.append(create('li', { className: event.type }, ...cells, repeats > 1 ? `×${repeats}` : ''));
    if (log.children.length > LINES) log.firstElementChild?.remove();
  }

  for (const type of TYPES) stage.addEventListener(type, record, { capture: true });
  return log;
}
