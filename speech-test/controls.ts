/** What the shared tests need to know of a control. A new control joins them with one more row. */
export interface Control {
  readonly tag: string;
  /** Every control is named Level. These give it its first value. */
  readonly attributes: string;
  /** A key that changes the value and ends the gesture. */
  readonly key: string;
  /** How the value is spoken at first, and after one and two presses of the key. */
  readonly values: readonly [string, string, string];
  /** What is spoken when the focus arrives. */
  arrival(value: string): string;
}

export const CONTROLS: readonly Control[] = [
  {
    tag: 'dt-slider',
    attributes: 'value="40"',
    key: 'Right',
    values: ['40', '41', '42'],
    arrival: (value) => `Level slider ${value}`,
  },
  {
    tag: 'canvas-slider',
    attributes: 'value="40"',
    key: 'Right',
    values: ['40', '41', '42'],
    arrival: (value) => `Level slider ${value}`,
  },
  {
    tag: 'dt-entry',
    attributes: 'type="number" value="40"',
    key: 'Up',
    values: ['40', '41', '42'],
    arrival: (value) => `Level ${value} spin button`,
  },
];

export function markupOf({ tag, attributes }: Control, more: string): string {
  return `<${tag} label="Level" ${attributes} ${more}></${tag}>`;
}
