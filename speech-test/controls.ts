/** What the shared tests need to know of a control. A new control joins them with one more row. */
export interface Control {
  readonly tag: string;
  /** Every control is named Level. These make its spoken value 40. */
  readonly attributes: string;
  /** A key that raises that by one. */
  readonly key: string;
  /** What is spoken when the focus arrives. */
  arrival(value: number): string;
  /** What is spoken before that when the focus comes from outside. */
  readonly entrance?: string;
}

export const CONTROLS: readonly Control[] = [
  {
    tag: 'dt-slider',
    attributes: 'value="40"',
    key: 'Right',
    arrival: (value) => `Level slider ${value}`,
  },
  {
    tag: 'canvas-slider',
    attributes: 'value="40"',
    key: 'Right',
    arrival: (value) => `Level slider ${value}`,
  },
  {
    tag: 'dt-dial',
    attributes: 'value="40"',
    key: 'Right',
    arrival: (value) => `Level slider ${value}`,
  },
  {
    tag: 'dt-pad',
    attributes: 'value="40 70"',
    key: 'Right',
    arrival: (value) => `Level X slider ${value}`,
    entrance: 'Level panel | ',
  },
  {
    tag: 'dt-entry',
    attributes: 'type="number" value="40"',
    key: 'Up',
    arrival: (value) => `Level ${value} spin button`,
  },
];

export function markupOf({ tag, attributes }: Control, more: string): string {
  return `<${tag} label="Level" ${attributes} ${more}></${tag}>`;
}
