import { cpus } from 'node:os';
import { controlBenchmarks } from './controls.js';
import { compareImages } from './image.js';
import { Lab } from './lab.js';
import { ROUNDS } from './report.js';
import { compareSizes } from './sizes.js';

const nodeBenchmarks: Readonly<Record<string, () => Promise<void>>> = { image: compareImages, sizes: compareSizes };

const known = Object.keys({ ...controlBenchmarks, ...nodeBenchmarks });
const asked = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = asked.find((name) => !known.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". There are: ${known.join(', ')}`);

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}; medians of ${ROUNDS} rounds`);
if (asked.some((name) => name in controlBenchmarks)) {
  const lab = await Lab.open();
  console.log(`Chromium ${lab.browser.version()}`);
  try {
    for (const name of asked) await controlBenchmarks[name]?.(lab);
  } finally {
    await lab.close();
  }
}
for (const name of asked) await nodeBenchmarks[name]?.();
