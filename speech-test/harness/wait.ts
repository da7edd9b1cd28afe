import { setTimeout as delay } from 'node:timers/promises';

/** Only a failure waits this long. */
const PATIENCE = 30_000;
const POLL = 10;

/** Returns whether `condition` came to hold. */
export async function comesTrue(condition: () => unknown, patience = PATIENCE): Promise<boolean> {
  const deadline = Date.now() + patience;
  while (!condition()) {
    if (Date.now() > deadline) return false;
    await delay(POLL);
  }
  return true;
}

export async function until(what: string, condition: () => unknown, patience = PATIENCE): Promise<void> {
  if (!(await comesTrue(condition, patience))) throw new Error(`Waited in vain for ${what}.`);
}
