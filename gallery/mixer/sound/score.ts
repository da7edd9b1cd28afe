import * as sound from './instruments.js';
import type { Voice } from './voices.js';

/**
 * One channel's music. A bar is sixteen steps: `.` rests, `-` holds, `x` and `o` strike hard and softly, and a digit
 * plays that note of the bar's chord, counted upwards from its root. Bars are separated by spaces, `_` is a silent
 * one, and the line repeats. Lines joined by `+` sound together.
 */
type Line = readonly [name: string, voice: Voice, octave: number, level: number, pan: number, bars: string];

export interface Section {
  readonly name: string;
  /** How much of its sound goes to the hall. */
  readonly reverb: number;
  readonly lines: readonly Line[];
}

export const BEATS_PER_MINUTE = 96;

/** One for each bar, in semitones from C: Am7, Fmaj7, C6, G6, Am7, Fmaj7, Dm7, Em7. */
export const CHORDS: readonly (readonly number[])[] = [
  [9, 12, 16, 19],
  [5, 9, 12, 16],
  [12, 16, 19, 21],
  [7, 11, 14, 16],
  [9, 12, 16, 19],
  [5, 9, 12, 16],
  [2, 5, 9, 12],
  [4, 7, 11, 14],
];

const held = (note: number): string => `${note}`.padEnd(16, '-');

export const SECTIONS: readonly Section[] = [
  {
    name: 'Drums',
    reverb: 0.12,
    lines: [
      ['Kick', sound.kick, 0, 2, 0, 'x.....o.x....... x.....o.x.o.....'],
      ['Snare', sound.snare, 0, -2, 0, '....x.......x...'],
      ['Clap', sound.clap, 0, -9, -10, '............x... ....x.......x...'],
      ['Hi-hat', sound.cymbal(9500, 0.07), 0, -12, 30, 'x.o.x.oox.o.x...'],
      ['Open hat', sound.cymbal(8500, 0.5), 0, -16, 30, '..............x.'],
      ['High tom', sound.drum(147, 0.45), 0, -8, 35, '_ ...........o.o..'],
      ['Low tom', sound.drum(98, 0.7), 0, -6, -40, '_ ..............xo'],
      ['Crash', sound.cymbal(6000, 3.5), 0, -14, -45, 'x............... _ _ _'],
    ],
  },
  {
    name: 'Percussion',
    reverb: 0.2,
    lines: [
      ['Shaker', sound.shaker, 0, -17, -55, 'ooxoooxoooxoooxo'],
      ['Tambourine', sound.tambourine, 0, -19, 60, '....x..o....x...'],
      ['Conga', sound.drum(220, 0.28), 0, -12, -35, '......xo......xx'],
      ['Bongo', sound.drum(392, 0.14), 0, -15, 45, '..o..x...o.x.... ..o..x...oox.o..'],
      ['Woodblock', sound.woodblock, 0, -18, -70, 'x..x..x......... ..x.x...........'],
      ['Cowbell', sound.cowbell, 0, -23, 25, '_ ........x..o..x.'],
      ['Güiro', sound.guiro, 0, -20, 75, '........x....... _'],
      ['Triangle', sound.triangle, 0, -24, -80, '_ x...............'],
    ],
  },
  {
    name: 'Synths',
    reverb: 0.22,
    lines: [
      ['Sub', sound.sub, 1, -7, 0, '0-----..0----...'],
      ['Bass', sound.synthBass, 2, -7, 0, '0-.0..0.0-..2.0. 0-.0..0.0-4.2-1.'],
      ['Low pad', sound.pad, 3, -20, -70, held(1)],
      ['High pad', sound.pad, 3, -21, 70, held(3)],
      ['Arpeggio', sound.blip, 4, -18, -40, '0.2.4.2.3.2.4.1.'],
      ['Echo', sound.blip, 4, -26, 65, '.1.0.2.4.2.3.2.4'],
      ['Lead', sound.lead, 4, -13, 10, '_ _ _ _ 4--3--2-3---..2. 4--5--4-3---2-3- 5--4--3-4---6-5- 4-------2---....'],
      ['Riser', sound.riser, 0, -20, 0, '_ _ _ x...............'],
    ],
  },
  {
    name: 'Keys',
    reverb: 0.3,
    lines: [
      ['Piano left', sound.piano, 2, -12, -25, '0.......2.......'],
      ['Piano right', sound.piano, 4, -11, 25, '0.....1......... 1.....2.....1...+2.....3......... 3.....4.........'],
      ['Tines', sound.tines, 3, -8, -35, '1.........2.....+2.........3.....+3.........4.....'],
      ['Reeds', sound.reeds, 3, -16, 45, '...3..........2.+...5..........4.'],
      ['Organ', sound.organ, 4, -21, 55, '_ ..1...1-..1.....+_ ..2...2-..2.....'],
      ['Clavinet', sound.clavinet, 3, -20, -60, '.0.4...3.4...2.. .0.4...3........'],
      ['Accordion', sound.bowed(0.08, 14), 4, -25, -15, '_ ........2---1---'],
      ['Celesta', sound.struck(4, 1.8, 0.15), 5, -19, 70, '............2.1. 2...............'],
    ],
  },
  {
    name: 'Guitars',
    reverb: 0.28,
    lines: [
      ['Nylon', sound.plucked('triangle', 9, 1.6), 3, -11, -45, '0..2..4.1..2..5.'],
      ['Steel', sound.plucked('sawtooth', 12, 1.8), 3, -16, 50, '..2.......2.....+..4.......4.....+..5.......5.....'],
      ['Muted', sound.plucked('sawtooth', 6, 0.22), 3, -17, -75, '.00..0.0.00..0.2'],
      ['Electric', sound.plucked('square', 8, 0.5), 4, -20, 70, '....1.......1..1+....3.......3..3'],
      ['Banjo', sound.plucked('square', 14, 0.45), 4, -23, 35, '_ 024124..........'],
      ['Mandolin', sound.plucked('sawtooth', 10, 0.4), 4, -22, -30, '........44443333 _'],
      ['Koto', sound.plucked('sawtooth', 9, 1.2), 4, -18, 80, '_ ..........4.32.. _ ......2.4.......'],
      ['Harp', sound.plucked('triangle', 6, 2.2), 3, -13, -65, '_ ........12345678'],
    ],
  },
  {
    name: 'Mallets',
    reverb: 0.4,
    lines: [
      ['Marimba', sound.struck(4, 0.7), 3, -11, -30, '4..2..4...5..4..'],
      ['Vibes', sound.struck(4, 3, 0.12), 4, -14, 40, '..3.............+..1.............'],
      ['Xylophone', sound.struck(3, 0.3, 0.4), 5, -20, -60, '_ ......0.1.2..1..'],
      ['Glock', sound.struck(2.76, 1.8), 5, -22, 60, '4.......2....... _'],
      ['Kalimba', sound.struck(5.4, 0.9, 0.2), 4, -16, 20, '.2...4...1...2..'],
      ['Steel pan', sound.struck(2, 0.9, 0.45), 4, -17, -15, '..........2.1.2. _'],
      ['Chimes', sound.struck(3.01, 4, 0.4), 4, -19, 75, '0............... _'],
      ['Timpani', sound.struck(1.5, 1.8, 0.35), 2, -12, -20, '0............... ............2.2.'],
    ],
  },
  {
    name: 'Strings',
    reverb: 0.55,
    lines: [
      ['Violins 1', sound.bowed(0.5, 8), 4, -20, -65, `${held(4)} ${held(5)} ${held(2)} 4-------5-------`],
      ['Violins 2', sound.bowed(0.5, 7), 4, -22, -35, `${held(1)} ${held(2)} ${held(0)} ${held(1)}`],
      ['Violas', sound.bowed(0.45, 6), 3, -20, 20, held(2)],
      ['Cellos', sound.bowed(0.35, 6), 3, -19, 50, held(0)],
      ['Basses', sound.bowed(0.3, 4), 2, -21, 70, held(0)],
      ['Solo violin', sound.blown('sawtooth', 6, 0.15), 4, -20, -10, '_ ......2-3-4----- _ ........5-4-2---'],
      ['Spiccato', sound.plucked('sawtooth', 7, 0.3), 3, -20, 35, '4.44.44.4.44.42.'],
      ['Pizzicato', sound.plucked('triangle', 8, 0.45), 3, -14, -50, '..2...4...2...5.'],
    ],
  },
  {
    name: 'Winds',
    reverb: 0.45,
    lines: [
      ['Piccolo', sound.blown('triangle', 2, 0.03), 5, -24, -45, '_ ............2324'],
      [
        'Flute',
        sound.blown('triangle', 3),
        4,
        -10,
        -20,
        '2--3--4-5---4-3- 4--3--2-3-----.. 2--1--0-1---2-3- 4-----2-1-----.. _ _ _ _',
      ],
      ['Oboe', sound.blown('sawtooth', 5), 4, -22, 20, '_ ..1-2---........'],
      ['Clarinet', sound.blown('square', 3.5), 3, -21, -35, '........3---4--- _'],
      ['Bassoon', sound.blown('sawtooth', 4), 2, -19, 35, '....4-..2-...... _'],
      ['Horn', sound.blown('sawtooth', 2.2, 0.25), 3, -17, -55, '2-----------.... 1-------2-----..'],
      ['Trumpet', sound.blown('sawtooth', 8, 0.03), 4, -18, 40, '_ ..........2..2-.'],
      ['Trombone', sound.blown('sawtooth', 6, 0.04), 3, -17, 60, '_ ..........0..0-.'],
    ],
  },
];
