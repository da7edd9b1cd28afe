import { readFileSync, writeFileSync } from 'node:fs';
import { surfaceReport } from './surface/report.js';

const REPORT = 'docs/public-surface.md';

/** Each line after the headings that it stands under, so that it can be told from its like elsewhere. */
function promisesIn(report: string): string[] {
  let section = '';
  let owner = '';
  return report.split('\n').map((line) => {
    if (line.startsWith('## ')) section = line.slice('## '.length);
    if (line.startsWith(' ')) return `${section} ${owner} ${line.trim()}`;
    owner = line.split(' ', 2).join(' ');
    return `${section} ${line}`;
  });
}

const actual = surfaceReport();
if (process.argv.includes('--write')) writeFileSync(REPORT, actual);
const recorded = readFileSync(REPORT, 'utf8').replaceAll('\r\n', '\n');
if (recorded !== actual) {
  const [before, after] = [promisesIn(recorded), promisesIn(actual)];
  for (const line of before) if (!after.includes(line)) console.error(`- ${line}`);
  for (const line of after) if (!before.includes(line)) console.error(`+ ${line}`);
  console.error(`The public surface differs from ${REPORT}. If that is meant, run "npm run surface".`);
  process.exitCode = 1;
}
