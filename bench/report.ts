/** For each subject, its figure in each column. */
export type Figures = Record<string, Record<string, number>>;

export const ROUNDS: number = Number(process.env.ROUNDS ?? 5);

export function median(samples: readonly number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2;
}

/** Measures the subjects in turn, round after round, so that a change in the machine's load meets them all. */
export async function interleave(
  subjects: readonly string[],
  measure: (subject: string) => Promise<Record<string, number>>,
): Promise<Figures> {
  const only = process.env.SUBJECTS?.split(',');
  const samples = new Map(
    subjects.filter((name) => only?.includes(name) ?? true).map((name) => [name, [] as Figures[string][]]),
  );
  for (let round = 0; round < ROUNDS; round++) {
    for (const [subject, taken] of samples) taken.push(await measure(subject));
  }
  const medians = (taken: Figures[string][]): Figures[string] =>
    Object.fromEntries(
      Object.keys(taken[0] ?? {}).map((column) => [column, median(taken.map((sample) => sample[column] as number))]),
    );
  return Object.fromEntries([...samples].map(([subject, taken]) => [subject, medians(taken)]));
}

/** Prints a Markdown table, with three digits to a figure. */
export function printTable(title: string, figures: Figures): void {
  const columns = [...new Set(Object.values(figures).flatMap(Object.keys))];
  const format = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
  const rows = Object.entries(figures).map(([subject, row]) => [
    subject,
    ...columns.map((column) => (row[column] === undefined ? '' : format.format(row[column]))),
  ]);
  const head = ['', ...columns];
  const widths = head.map((name, index) => Math.max(3, name.length, ...rows.map((row) => row[index]?.length ?? 0)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, index) => cell[index ? 'padStart' : 'padEnd'](widths[index] as number)).join(' | ')} |`;
  const rule = widths.map((width, index) => '-'.repeat(width - 1) + (index ? ':' : '-'));
  console.log(`\n${title}\n\n${[head, rule, ...rows].map(line).join('\n')}`);
}
