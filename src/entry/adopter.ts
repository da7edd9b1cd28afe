import type { AdoptedInput } from '../dom/adopted-input.js';
import type { Adopter } from '../dom/adoption.js';
import type { EntryModel } from './model.js';
import type { Editor } from './text/editor.js';
import type { Typing } from './text/typing.js';

const FLAGS = ['readonly', 'required'];
const OPTIONS = [...FLAGS, 'min', 'max', 'step', 'maxlength', 'pattern', 'placeholder', 'autocomplete', 'inputmode'];

function holdsNumber({ type }: AdoptedInput): boolean {
  return type === 'number' || type === 'range';
}

/** Takes over the attributes with which the browser would judge the text, or keep the caret from scripts. */
export function standInsFor(input: AdoptedInput, { numeric, options }: EntryModel): void {
  input.set('type', (numeric || holdsNumber(input) || input.type === 'email') && 'text');
  input.override('pattern', numeric ? null : options.pattern || undefined);
}

/** The page's first input is the entry's. */
export function entryAdopter(host: HTMLElement, editor: Editor, typing: Typing, rearranged: () => void): Adopter {
  return {
    most: 1,
    options(inputs) {
      const input = inputs[0] as AdoptedInput;
      const given = (name: string): string | null => {
        const text = input.given(name);
        return text !== null && FLAGS.includes(name) ? '' : text;
      };
      const type = holdsNumber(input) ? 'number' : null;
      return { type, ...Object.fromEntries(OPTIONS.map((name) => [name, given(name)])) };
    },
    valueOf: ([text]) => text ?? undefined,
    nameOf: () => host.getAttribute('name'),
    rearranged,
    edited(event) {
      if (event.type === 'input' || editor.text !== editor.lastSnapshot.text) typing.take(event as InputEvent);
      // A script's `change` says that the typing is over. The browser's comes with Enter or a blur, which see to that.
      if (event.type === 'change' && !event.isTrusted) editor.end();
    },
  };
}
