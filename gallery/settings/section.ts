import type { GroupOf } from 'detent/group';
import { find } from '../html.js';
import { patch } from './api.js';
import type { Section, Workspace } from './protocol.js';

/** Ties a section's group to the server, and its heading's status and buttons to the group. */
export function startSection<S extends Section>(section: S): GroupOf<Workspace[S]> {
  const group = document.getElementById(section) as GroupOf<Workspace[S]>;
  const status = find(group, 'span.status');
  const [undo, redo] = [find(group, 'button.undo'), find(group, 'button.redo')];

  group.save = (_values, context) => patch(`workspaces/${context.record}/${section}`, context);
  undo.onclick = () => group.undo();
  redo.onclick = () => group.redo();
  group.subscribe(({ pending, saving, failed, canUndo, canRedo }) => {
    const waits = group.commit === 'confirm' ? 'Not applied' : 'Editing';
    status.textContent = failed ? 'Not saved' : pending ? waits : saving ? 'Saving' : 'Saved';
    status.dataset.tone = failed ? 'bad' : pending ? 'open' : saving ? 'busy' : 'good';
    undo.ariaDisabled = String(!canUndo);
    redo.ariaDisabled = String(!canRedo);
  });
  return group;
}
