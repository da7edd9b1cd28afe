import { bundleSize } from './bundle-size.js';

/** The most that each entry point may weigh, in kB. Raise one only for something that is worth its bytes. */
const LIMITS: Readonly<Record<string, number>> = {
  'detent/slider': 20.5,
  'detent/entry': 23.5,
  'detent/group': 7.3,
  'detent/viewport': 5.4,
  'detent/looks/material': 21.5,
  'detent/canvas': 27.8,
  'detent/image': 11,
  'detent/core': 2,
  detent: 41.5,
};

for (const [entry, limit] of Object.entries(LIMITS)) {
  const size = (await bundleSize(`export * from '${entry}';`, process.cwd())) / 1000;
  console.log(
    `${entry.padEnd(24)}${size.toFixed(2).padStart(6)} kB${size > limit ? `, over its limit of ${limit}` : ''}`,
  );
  if (size > limit) process.exitCode = 1;
}
