// Which mark is which. Beside the text of a number field goes a marked text of the same length, in which each
// separator whose meaning is known has given way to a character that can mean nothing else.

/** The Arabic decimal separator, which means the same in every locale. */
export const DECIMAL_ONLY = '\u066b';
/** A group mark that the field wrote. It stays one, whatever becomes of the digits around it. */
export const OWN_GROUP = '\ufdd0';
/** A mark of the user's that was read as grouping before an edit. It must still be in place, or the text is refused. */
export const READ_GROUP = '\ufdd1';

/** Text from outside, of which nothing is known. Those two noncharacters are the field's to use. */
export function unmarked(text: string): string {
  return text.replace(/[\ufdd0\ufdd1]/g, '\ufffd');
}

/**
 * The marked text after an edit. What the edit left alone keeps its meaning, and what it put in has none yet.
 * @param inserted Where the new characters are in `after`. Without it, the edit is taken to be the smallest possible.
 */
export function markedAfterEdit(
  marked: string,
  before: string,
  after: string,
  inserted: { readonly start: number; readonly end: number } = { start: after.length, end: 0 },
): string {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < Math.min(shorter, inserted.start) && before[head] === after[head]) head++;
  const longestTail = Math.min(shorter - head, after.length - inserted.end);
  while (tail < longestTail && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return marked.slice(0, head) + unmarked(after.slice(head, after.length - tail)) + marked.slice(marked.length - tail);
}
