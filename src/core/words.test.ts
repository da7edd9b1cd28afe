import { expect, test, vi } from 'vitest';
import { SliderWidget } from '../canvas/index.js';
import { setWords } from './words.js';

function describe(locale, options) {
  return new SliderWidget({ label: 'Preis', environment: { locale }, ...options }).describe().controls;
}

test("a word comes from the control, its language, that language's parent, any language, or English", () => {
  const empty = (locale, options) => describe(locale, { value: null, ...options })[0].valueText;
  setWords('de', { empty: 'Keine Antwort' });
  setWords('DE-ch', { empty: 'Kei Antwort' });
  setWords('de', { minimum: '{name} ab' });
  expect(['de', 'de-AT', 'de-CH-1996', 'dee', 'fr', '-', undefined].map((locale) => empty(locale))).toEqual([
    'Keine Antwort',
    'Keine Antwort',
    'Kei Antwort',
    ...Array(4).fill('Not answered'),
  ]);
  expect(empty('de', { emptyLabel: 'Not answered' })).toBe('Not answered');
  setWords('*', { empty: '?' });
  setWords('de-CH', { empty: undefined });
  expect([empty('de-CH'), empty('fr'), empty(undefined)]).toEqual(['Keine Antwort', '?', '?']);
  setWords('*', { empty: undefined });
});

test("a control's own word gives way to the page's when it is unset", () => {
  setWords('nl', { empty: 'Geen antwoord' });
  const widget = new SliderWidget({ value: null, emptyLabel: 'Leeg', environment: { locale: 'nl' } });
  widget.emptyLabel = null;
  expect(widget.describe().controls[0].valueText).toBe('Geen antwoord');
});

test("fields are filled in once, and the user's text is never a pattern", () => {
  setWords('sv', { minimum: 'Lägsta {name} {constructor}', thumb: '{number}. {name}' });
  expect(describe('sv', { value: [1, 2], label: '$& {number}' })[0].name).toBe('Lägsta $& {number} {constructor}');
  expect(describe('sv', { value: [1, 2, 3] })[2].name).toBe('3. Preis');
});

test('new words redraw the controls that use words, and no others', () => {
  const redraws = [null, 5].map((value) => {
    const [widget, redraw] = [new SliderWidget({ value }), vi.fn()];
    widget.describe();
    widget.mount(redraw);
    setWords('fi', { empty: 'Ei vastausta' });
    widget.describe();
    return redraw.mock.calls.length;
  });
  expect(redraws).toEqual([1, 0]);
});

test.each([
  ['de_DE', {}, 'the language "de_DE": expected a tag'],
  [undefined, {}, 'the language undefined: expected text'],
  ['it', null, 'the words null: expected a record'],
  ['it', { empty: 'Vuoto', aply: 'x' }, 'the word "aply": expected one of apply, discard'],
  ['it', { empty: 'Vuoto', apply: {} }, 'for apply {}: expected text'],
])('setWords(%j, %j) is refused whole', (language, words, message) => {
  expect(() => setWords(language, words)).toThrow(`setWords: cannot use ${message}`);
  expect(describe('it', { value: null })[0].valueText).toBe('Not answered');
});

test('the spoken value has a format of its own, and the label of its mark', () => {
  const spoken = (options) => describe('en', { value: 4, ...options })[0].valueText;
  const marks = [{ value: 4, label: 'Unity' }];
  expect(spoken()).toBe('4');
  expect(spoken({ format: (value) => `+${value} dB`, spokenFormat: (value) => `${value} decibels` })).toBe(
    '4 decibels',
  );
  expect(spoken({ spokenFormat: { style: 'unit', unit: 'hour', unitDisplay: 'long' }, marks })).toBe('4 hours, Unity');
  expect(spoken({ marks, value: 5 })).toBe('5');
  expect(spoken({ marks, snap: 'marks' })).toBe('Unity');
  expect(spoken({ marks: [{ value: 4, label: '4' }] })).toBe('4');
});
