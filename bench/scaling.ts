import type { Lab } from './lab.js';
import { type Figures, interleave, printTable } from './report.js';

const MEMBERS = ['sliders', 'entries', 'native-fields', 'own-controls', 'no-group'];
const [FEW, MANY] = [1000, 10_000];

async function compareCounts(lab: Lab, title: string, subjects: readonly string[]): Promise<void> {
  const figures = await interleave(subjects, async (subject) => {
    const both: Figures[string] = {};
    for (const count of [FEW, MANY]) {
      const times = await lab.try(`scaling/${subject}`, (trial) => trial.steps(count));
      for (const [step, time] of Object.entries(times)) both[`${count}:${step}`] = time;
    }
    return both;
  });
  if (!Object.keys(figures).length) return;
  const [times, growth]: [Figures, Figures] = [{}, {}];
  for (const [subject, both] of Object.entries(figures)) {
    for (const [column, time] of Object.entries(both)) {
      const [count, step = ''] = column.split(':');
      if (Number(count) !== MANY) continue;
      times[step] = { ...times[step], [subject]: time };
      growth[step] = { ...growth[step], [subject]: time / (both[`${FEW}:${step}`] as number) };
    }
  }
  printTable(`10,000 ${title}, ms`, times);
  printTable(`10,000 ${title}, in times the cost of 1,000`, growth);
}

/** How the cost grows with ten times as many. */
export async function measureScaling(lab: Lab): Promise<void> {
  await compareCounts(lab, 'members of a group', MEMBERS);
  await compareCounts(lab, 'labels on a slider', ['marks', 'tick-labels']);
}
