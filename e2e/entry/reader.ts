// A model of what a reader makes of a number that is being edited. It learns which mark is which from
// `formatToParts`, follows each character as a cell, and shares no code with the library.
import fc from 'fast-check';

export const LOCALES =
  `en-US en-IN en-ZA de-DE de-AT de-CH fr-FR fr-CH es-ES es-MX it-IT pt-BR pt-PT nl-NL sv-SE nb-NO da-DK fi-FI pl-PL cs-CZ
  hu-HU ro-RO ru-RU uk-UA el-GR tr-TR he-IL ar-EG ar-MA fa-IR hi-IN bn-BD my-MM th-TH vi-VN id-ID ja-JP ko-KR zh-CN`.split(
    /\s+/,
  );

export const FORMATS = [
  { maximumFractionDigits: 3 },
  { minimumFractionDigits: 2, signDisplay: 'always' },
  { style: 'percent', maximumFractionDigits: 1 },
  { style: 'currency', currency: 'USD' },
  { style: 'currency', currency: 'JPY', currencyDisplay: 'code' },
  { style: 'currency', currency: 'EUR', currencySign: 'accounting' },
  { style: 'unit', unit: 'kilogram', maximumFractionDigits: 3 },
  { notation: 'compact' },
  { notation: 'scientific', maximumFractionDigits: 3 },
];

const place = fc.nat(40);
const keys = fc.constantFrom(...'0012345678900.,');
const pastes = fc.constantFrom('00', '125', '1,250', '1.250', '7,5', '0.5', ',000', '.000', '1 000', '12\t345', '-');

/** A value and what is done to it. A place is counted round the text, from its end. */
export const runs = fc.record({
  value: fc.tuple(fc.integer({ min: -9_999_999, max: 99_999_999 }), fc.nat(3)).map(([digits, places]) => {
    return Number(`${digits}e-${places}`);
  }),
  actions: fc.array(
    fc.oneof(
      { weight: 4, arbitrary: fc.record({ insert: keys }) },
      { weight: 4, arbitrary: fc.record({ remove: fc.constantFrom(-1, -1, 1) }) },
      { weight: 3, arbitrary: place.map((at) => ({ select: [at, at] })) },
      fc.record({ select: fc.tuple(place, place) }),
      fc.record({ insert: pastes }),
    ),
    { minLength: 3, maxLength: 12 },
  ),
});

const ZEROS = [0x30, 0x660, 0x6f0, 0x9e6, 0x1040];
const digitOf = (character) => ZEROS.map((zero) => character.charCodeAt(0) - zero).find((n) => n >= 0 && n < 10);
const isDigit = ({ character }) => digitOf(character) !== undefined;
const digitsOf = (cells) => cells.map(({ character }) => digitOf(character) ?? '').join('');
const textOf = (cells) => cells.map(({ character }) => character).join('');

/** Formats whose group marks the people of a locale know. Austrians, for one, group money in another way. */
export const GROUPED = [{ numberingSystem: 'latn' }, { numberingSystem: 'latn', style: 'currency', currency: 'USD' }];

class Reader {
  /** @param parts The field's text, and `sample` a large fraction in its locale, from `formatToParts`. */
  constructor(parts, sample, format) {
    this.cells = parts.flatMap(({ type, value }) => [...value].map((character) => ({ character, role: type })));
    this.words = this.#words();
    this.groups = sample.filter(({ type }) => type === 'group').map(({ value }) => value);
    this.scale = format.style === 'percent' ? -2 : 0;
  }

  get text() {
    return textOf(this.cells);
  }

  splice(start, end, text) {
    this.cells.splice(start, end - start, ...[...text].map((character) => ({ character, role: 'typed' })));
  }

  /** Whether only digits and the field's own marks have come and gone, so that a refusal would be a fault. */
  get isPlain() {
    const { cells } = this;
    const body = cells.slice(cells.findIndex(isDigit), cells.findLastIndex(isDigit) + 1);
    const isOwnMark = ({ role }) => role === 'group' || role === 'decimal';
    const hasStrayDecimal = cells.some((cell) => cell.role === 'decimal' && !body.includes(cell));
    const isWhole = body.every((cell) => isDigit(cell) || isOwnMark(cell)) && !hasStrayDecimal;
    const length = digitsOf(body).length;
    return isWhole && length > 0 && length <= 15 && this.#words() === this.words;
  }

  /** The number that the text shows, null if it is blank, or undefined if it shows none or could show two. */
  get number() {
    const { cells, text } = this;
    if (/^[\s\p{Cf}]*$/u.test(textOf(cells.filter(({ role }) => role !== 'group')))) return null;
    if (text.trim().includes('\t') || !cells.some(isDigit)) return undefined;
    const { index, 0: sign } = /(?<=[\p{Nd}.,٫]\s?)(e|×\p{Nd}\p{Nd}\^)(?=\p{Cf}*[-−]?\p{Cf}*\p{Nd})/iu.exec(text) ?? {
      index: text.length,
      0: '',
    };
    const [body, exponent] = [cells.slice(0, index), cells.slice(index + sign.length)];
    const point = this.#pointIn(body, Boolean(sign));
    if (point === undefined) return undefined;
    const signOf = (each) => (/[-−]/.test(textOf(each)) ? '-' : '');
    const minus = /\(.*\)/.test(text) ? '-' : signOf(body);
    const power = Number(signOf(exponent) + (digitsOf(exponent) || 0)) + this.scale;
    return Number(`${minus}${digitsOf(body.slice(0, point))}.${digitsOf(body.slice(point))}e${power}`) + 0;
  }

  /** Where the fraction begins. */
  #pointIn(cells, hasExponent) {
    const own = cells.findIndex(({ role }) => role === 'decimal');
    if (own >= 0) return own;
    // A dot that ends an abbreviation, or stands apart from the digits, is no mark.
    const isMark = ({ role, character }, at) =>
      role !== 'group' &&
      '.,'.includes(character) &&
      cells.slice(at + 1).some(isDigit) &&
      !/\p{L}/u.test(cells[at - 1]?.character ?? '');
    const at = cells.findLastIndex(isMark);
    if (at < 0) return cells.length;
    const { character } = cells[at];
    if (!this.groups.includes(character)) return at;
    const lastGroup = cells.findLastIndex(({ role }, index) => role === 'group' && digitsOf(cells.slice(index)));
    if (lastGroup > at) return cells.length;
    const [whole, fraction] = [digitsOf(cells.slice(0, at)), digitsOf(cells.slice(at))];
    if (hasExponent && whole.length === 1) return at;
    const marks = cells.slice(0, at).filter((cell) => cell.role === 'group' || cell.character === character);
    const hasGroups = marks.some((cell) => digitsOf(cells.slice(0, cells.indexOf(cell))));
    if (fraction.length === 3 && (hasGroups || /^[1-9]\d?\d?$/.test(whole))) return cells.length;
    const couldGroup = fraction.length === 3 && /^0\d/.test(whole);
    return couldGroup || marks.some((cell) => cell.character === character && hasGroups) ? undefined : at;
  }

  /** All but the digits and the field's marks, with a zero where the digits are. */
  #words() {
    const shown = this.cells.filter(({ role }) => role !== 'group' && role !== 'decimal');
    return shown
      .map((cell) => (isDigit(cell) ? '0' : cell.character))
      .join('')
      .replace(/0+/g, '0');
  }
}

/**
 * Judges what a field made of some edits, each `{ start, end, inserted, text, reading }`, where a refusal reads as
 * `'refused'`. Gives the faults, and adds to the counts of `tally`.
 */
export function judge({ locale, format, parts, sample, first, edits }, tally) {
  // Text that would not read back, such as `1.2K`, gives way to the bare number.
  const bare = [...first].map((value) => ({ type: '.,'.includes(value) ? 'decimal' : 'integer', value }));
  const isBare = first !== parts.map(({ value }) => value).join('') && /^-?[\d.,]+$/.test(first);
  const reader = new Reader(isBare ? bare : parts, sample, format);
  const story = [reader.text];
  return edits.flatMap(({ start, end, inserted, text, reading }) => {
    reader.splice(start, end, inserted);
    story.push(text);
    const isRight = reading === 'refused' ? !reader.isPlain : reading === reader.number;
    tally[reading === 'refused' ? 'refused' : 'read']++;
    if (isRight && text === reader.text) return [];
    return `${locale} ${JSON.stringify(format)}: ${story.join(' → ')} gave ${reading} for ${reader.number}`;
  });
}
