export interface Lamp {
  readonly name: string;
  readonly price: number;
  readonly hue: number;
}

const FINISHES = ['Brass', 'Linen', 'Opal', 'Walnut', 'Paper', 'Copper', 'Slate', 'Rattan', 'Amber', 'Chalk', 'Moss'];
const KINDS = ['pendant', 'desk lamp', 'sconce', 'floor lamp', 'lantern', 'globe', 'spot'];

/** The fractional parts of an irrational's multiples fall evenly, and are the same on every visit. */
const scatter = (index: number, by: number): number => (index * Math.sqrt(by)) % 1;

/** Most are cheap and a few are dear. They are in order of price. */
export const lamps: readonly Lamp[] = Array.from({ length: 480 }, (_, index) => ({
  name: `${FINISHES[index % FINISHES.length]} ${KINDS[index % KINDS.length]}`,
  price: Math.round(9 + 390 * (1 - Math.sqrt(1 - Math.sqrt(scatter(index, 2)))) ** 1.15),
  hue: Math.round(360 * scatter(index, 5)),
})).sort((a, b) => a.price - b.price);
