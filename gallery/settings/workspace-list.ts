import { find } from '../html.js';
import { create } from '../shell/dom.js';
import type { Workspace } from './protocol.js';

const nav = find(document, 'nav');

export function titleOf(workspace: Workspace | undefined): string {
  return workspace?.general.name.trim() || 'Untitled';
}

/** Shows the workspaces as the server holds them. Buttons are kept, so that a push does not take the focus. */
export function listWorkspaces(
  workspaces: ReadonlyMap<string, Workspace>,
  current: string,
  choose: (record: string) => void,
): void {
  for (const [record, workspace] of workspaces) {
    const button =
      [...nav.querySelectorAll('button')].find(({ value }) => value === record) ??
      nav.appendChild(
        create(
          'button',
          { type: 'button', value: record, onclick: () => choose(record) },
          create('i', { ariaHidden: 'true' }),
          create('b', {}),
          create('small', {}),
        ),
      );
    const title = titleOf(workspace);
    const { seats } = workspace.plan;
    button.ariaCurrent = record === current ? 'true' : null;
    find(button, 'i').textContent = [...title][0] ?? '';
    find(button, 'b').textContent = title;
    find(button, 'small').textContent = seats === 1 ? '1 seat' : `${seats} seats`;
  }
}
