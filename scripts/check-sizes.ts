import { bundleSize } from './bundle-size.js';

/** The most that each entry point may weigh, in kB. Raise one only for something that is worth its bytes. */
const LIMITS: Readonly<Record<string, number>> = {
  'detent/slider': 43.7,
  'detent/dial': 38.6,
  'detent/pad': 36.7,
  'detent/entry': 45,
  'detent/group': 27,
  'detent/control': 12.4,
  'detent/viewport': 7.1,
  'detent/looks/material': 44.7,
  'detent/canvas': 38.7,
  'detent/image': 11.7,
  'detent/core': 2.9,
  detent: 81.5,
};

for (const [entry, limit] of Object.entries(LIMITS)) {
  const size = (await bundleSize(`export * from '${entry}';`, process.cwd())) / 1000;
  console.log(
    `${entry.padEnd(24)}${size.toFixed(2).padStart(6)} kB${size > limit ? `, over its limit of ${limit}` : ''}`,
  );
  if (size > limit) process.exitCode = 1;
}
