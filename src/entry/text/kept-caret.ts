import type { Editor } from './editor.js';
import type { Snapshot } from './history.js';

/**
 * A click on a label, or beside the text, focuses the input by way of its host, and browsers then select all the text.
 * This puts the selection back, so that the next key does not replace it.
 */
export function keepCaret(host: HTMLElement, editor: Editor): void {
  let beforeFocus: Snapshot | undefined;
  editor.listen(['focus'], () => {
    beforeFocus = editor.lastSnapshot;
  });
  const restore = (click: Event): void => {
    const { input } = editor;
    const before = beforeFocus;
    const { text, start, end } = editor.snapshot;
    beforeFocus = undefined;
    if (!before || click.composedPath().includes(input) || end - start < text.length) return;
    // A number may be written in another way for editing.
    if (before.text === text) editor.restore(before);
    else input.setSelectionRange(end, end);
  };
  host.addEventListener('click', restore, true);
}
