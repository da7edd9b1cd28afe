import { type Speaker, word } from '../core/words.js';
import { textOf } from '../dom/label-text.js';
import type { Participant } from '../dom/participant.js';

// How a screen reader is told of a group's members. Detent's own controls have words for themselves.

const MOST_NAMED = 3;
const LONGEST_VALUE = 100;

/** The name that the page gives an element, as far as it can be known from outside. */
export function labelOf(element: Element): string {
  const { labels } = element as Partial<HTMLInputElement>;
  const read = (sources?: Iterable<Node> | null): string => textOf([...(sources ?? [])] as Element[], element, false);
  return read(element.ariaLabelledByElements) || element.getAttribute('aria-label') || read(labels);
}

export function listNames(speaker: Speaker, members: readonly Participant[]): string {
  return list(speaker, members, nameOf);
}

export function listValues(speaker: Speaker, members: readonly Participant[]): string {
  return list(speaker, members, (member) => {
    const value = (member.spokenValue ?? valueText(speaker, member))?.slice(0, LONGEST_VALUE);
    const name = nameOf(member);
    return value === undefined ? name : word(speaker, 'change', { name, value: value || word(speaker, 'blank') });
  });
}

function list(speaker: Speaker, members: readonly Participant[], tell: (member: Participant) => string): string {
  const count = members.length - MOST_NAMED;
  return [...members.slice(0, MOST_NAMED).map(tell), ...(count > 0 ? [word(speaker, 'more', { count })] : [])].join(
    '; ',
  );
}

function nameOf({ host, model, labels, memberName }: Participant): string {
  const legend = isChoice(host, model.edit.value) ? host.closest('fieldset')?.querySelector('legend') : undefined;
  return labels?.name || (legend === undefined ? labelOf(host) : legend?.textContent?.trim()) || (memberName ?? '');
}

/** Whether a member is several radios or checkboxes, whose labels tell its value and not its name. */
function isChoice(host: Element, value: unknown): boolean {
  return host.matches('[type=radio]') || (host.matches('[type=checkbox]') && Array.isArray(value));
}

/** Undefined for a value that must not be spoken, or has no words. */
function valueText(speaker: Speaker, { host, model, memberName, group }: Participant): string | undefined {
  const { value } = model.edit;
  if (host.matches('[type=password]')) return undefined;
  if (host.localName === 'select')
    return Array.from((host as HTMLSelectElement).selectedOptions, ({ label }) => label).join(', ');
  if (isChoice(host, value)) {
    const checked = [...(group?.host.querySelectorAll<HTMLInputElement>('input:checked') ?? [])];
    return checked.flatMap((input) => (input.name === memberName ? labelOf(input) || input.value : [])).join(', ');
  }
  if (typeof value === 'boolean') return word(speaker, value ? 'on' : 'off');
  const items = [value ?? []].flat();
  return items.some((item) => typeof item === 'object') ? undefined : items.join(', ');
}
