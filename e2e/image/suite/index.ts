import { withMakers } from './assert.js';
import { drawing } from './drawing.js';
import { filters } from './filters.js';
import { icons } from './icons.js';
import { views } from './views.js';

/** The pixel tests, by group and name. Each takes the library, and throws if it fails. */
export const suite = { drawing, filters, views, icons };

/** Runs a group, and gives its failures. */
export async function runGroup(library, group) {
  const failures = [];
  for (const [name, run] of Object.entries(suite[group])) {
    try {
      await run(withMakers(library));
    } catch (error) {
      failures.push(`${name}: ${error.message}`);
    }
  }
  return failures;
}
