import 'detent/entry';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-entry label="Title" value="Notes on the tides"></dt-entry>
  <div class="row"></div>
`;

export function start(stage: HTMLElement): void {
  const entry = find(stage, 'dt-entry');
  const calls: Record<string, () => unknown> = {
    'Select all': () => entry.selectAll(),
    'Select the end': () => entry.selectRange(-5),
    'Insert ★': () => entry.insert('★'),
    Delete: () => entry.deleteSelection(),
    Clear: () => entry.clear(),
    Cut: () => entry.cut(),
    Copy: () => entry.copy(),
    Paste: () => entry.paste(),
    Undo: () => entry.undo(),
    Redo: () => entry.redo(),
  };
  for (const [name, call] of Object.entries(calls)) {
    const button = document.createElement('button');
    button.textContent = name;
    button.addEventListener('click', () => {
      entry.focus();
      call();
    });
    find(stage, 'div.row').append(button);
  }
}
