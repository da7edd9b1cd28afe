import { describe, test } from 'vitest';
import { withMakers } from '../../e2e/image/suite/assert.js';
import { suite } from '../../e2e/image/suite/index.js';
import * as library from './node.js';

// The browser tests run the same suite in a page and in a worker.
describe.each(Object.keys(suite))('%s', (group) => {
  for (const [name, run] of Object.entries(suite[group])) test(name, () => run(withMakers(library)));
});
