import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { APPLICATIONS } from './applications.js';
import { findFault } from './commands.js';
import { headless } from './headless.js';

const options = { numRuns: Number(process.env.SEQUENCES ?? 400), seed: Number(process.env.SEED ?? 11) };

beforeAll(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const clock = { tick: vi.advanceTimersByTime, reset: vi.clearAllTimers };
  Object.assign(globalThis, { clock, log: [], errors: [], warnings: [] });
});
afterAll(() => vi.useRealTimers());

for (const [name, Application] of Object.entries(APPLICATIONS)) {
  for (const grouped of [false, true]) {
    test(`no sequence loses an edit of a ${name} ${grouped ? 'group' : 'control'}`, {
      timeout: 60_000 + options.numRuns * 50,
    }, async () => {
      expect(await findFault(headless, Application, grouped, options)).toBe(null);
    });
  }
}
