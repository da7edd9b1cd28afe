import { bundleSize } from './bundle-size.js';

/** The most that each entry point may weigh, in kB. Raise one only for something that is worth its bytes. */
const LIMITS: Readonly<Record<string, number>> = {
  'detent/slider': 30,
  'detent/entry': 30,
  'detent/group': 30,
  'detent/viewport': 30,
  'detent/looks/material': 30,
  'detent/canvas': 40,
  'detent/image': 30,
  'detent/core': 30,
  detent: 60,
};

for (const [entry, limit] of Object.entries(LIMITS)) {
  const size = (await bundleSize(`export * from '${entry}';`, process.cwd())) / 1000;
  console.log(
    `${entry.padEnd(24)}${size.toFixed(2).padStart(6)} kB${size > limit ? `, over its limit of ${limit}` : ''}`,
  );
  if (size > limit) process.exitCode = 1;
}
