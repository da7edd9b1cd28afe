import { execFileSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { type Picture, pattern, subjects } from './image-subjects.js';
import { type Figures, interleave, printTable } from './report.js';

const [WIDTH, HEIGHT] = [1920, 1080];
const SWEEP_MS = 250;

const WORK: Readonly<Record<string, (picture: Picture) => void>> = {
  'blur 2': (picture) => picture.blur(2),
  'blur 10': (picture) => picture.blur(10),
  'scale to 320': (picture) => picture.scale(320),
  'scale to 960': (picture) => picture.scale(960),
  'scale to 1280': (picture) => picture.scale(1280),
  'scale to 3840': (picture) => picture.scale(3840),
  'channel filter': (picture) => picture.brighten(1.2),
};

setFlagsFromString('--expose-gc');
const collectGarbage: () => void = runInNewContext('gc');

/** Counts every thread of the process, so that native work beside the main one is not free. */
function cpuTime(work: () => void): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

async function time(subject: string, bytes: Uint8Array): Promise<Figures[string]> {
  const row: Figures[string] = {};
  for (const [name, work] of Object.entries(WORK)) {
    const picture = subjects[subject]?.(bytes, WIDTH, HEIGHT) as Picture;
    // Otherwise one subject would pay for the other's garbage. Other threads sweep it up for a while afterwards.
    collectGarbage();
    await setTimeout(SWEEP_MS);
    row[name] = cpuTime(() => work(picture));
    picture.dispose();
  }
  return row;
}

function bytesPerPixel(subject: string): Figures[string] {
  const row: Figures[string] = {};
  for (const factor of [1, 2, 3]) {
    const [width, height] = [WIDTH * factor, HEIGHT * factor];
    const command = ['--import', 'tsx', 'bench/image-memory.ts', subject, `${width}`, `${height}`];
    row[`${width} × ${height}`] = Number(execFileSync(process.execPath, command)) / (width * height);
  }
  return row;
}

export async function compareImages(): Promise<void> {
  const bytes = pattern(WIDTH, HEIGHT);
  const times = await interleave(Object.keys(subjects), (subject) => time(subject, bytes));
  const { detent, jimp } = times;
  if (detent && jimp) {
    const ratios = Object.entries(detent).map(([name, own]) => [name, (jimp[name] as number) / own]);
    times['jimp ÷ detent'] = Object.fromEntries(ratios);
  }
  printTable(`A picture of ${WIDTH} × ${HEIGHT} in Node: CPU time in ms`, times);
  printTable(
    'Peak memory of a picture that is blurred, filtered and scaled: bytes for each pixel',
    await interleave(['detent'], async (subject) => bytesPerPixel(subject)),
  );
}
