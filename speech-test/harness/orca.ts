import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Desktop } from './desktop.js';
import { until } from './wait.js';

interface Report {
  readonly kind: 'speech' | 'cut' | 'marker';
  readonly text: string;
}

/** All else is as Orca comes. */
const SETTINGS = {
  speechServerFactory: 'transcriber',
  enableKeyEcho: false,
  enableSound: false,
  enableBraille: false,
  sayAllOnLoad: false,
};

/** What Orca says of its own state. */
const ASIDE = /^(Focus mode|Browse mode|Text unselected)$/;

/** Takes out what varies for native inputs too. */
function evenOut(speech: string): string {
  return (
    speech
      // Only Chromium says this.
      .replaceAll('horizontal slider', 'slider')
      // Firefox has a spin button's number spoken twice.
      .replace(/(?<=^| \| )(\d+) \| \1(?=$| \| )/g, '$1')
      // Tab selects a field's text, which is spoken if Orca learns of it before it does of the focus.
      .replace(/^[^|]+ \| selected \| /, '')
  );
}

/** The real screen reader, with a transcript in place of a voice. */
export class Orca {
  /** The last of the page's markers that Orca has caught up with. */
  marker = 0;
  #reports: Report[] = [];

  async start(desktop: Desktop): Promise<void> {
    const folder = desktop.folder('orca');
    const settings = { general: SETTINGS, profiles: { default: { profile: ['Default', 'default'] } } };
    writeFileSync(
      join(folder, 'user-settings.conf'),
      JSON.stringify({ ...settings, pronunciations: {}, keybindings: {} }),
    );
    copyFileSync(new URL('orca/transcriber.py', import.meta.url), join(folder, 'transcriber.py'));
    const log = process.env.SPEECH_DEBUG ? ['--debug-file', '.cache/speech/orca.log'] : [];
    desktop.start('orca', ['--user-prefs', folder, ...log]).on('line', (line) => {
      const report: Report = JSON.parse(line);
      if (report.kind === 'marker') this.marker = Number(report.text);
      else this.#reports.push(report);
    });
    await until('Orca to start, which it does not while this user runs another', () => this.#reports.length, 90_000);
  }

  /** The utterances since `forget()`, between bars. What Orca cut off, to say something else, was not heard. */
  get heard(): string {
    const lastCut = this.#reports.findLastIndex(({ kind }) => kind === 'cut');
    const utterances = this.#reports.slice(lastCut + 1).map(({ text }) => text.trim().replace(/\.$/, ''));
    return evenOut(utterances.filter((text) => text && !ASIDE.test(text)).join(' | '));
  }

  /** All since `forget()`, for a person to read. */
  get transcript(): string {
    return this.#reports.map(({ kind, text }) => (kind === 'cut' ? '✂' : JSON.stringify(text))).join(' ');
  }

  forget(): void {
    this.#reports = [];
  }
}
