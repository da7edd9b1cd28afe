import type { CDPSession } from '@playwright/test';

/** CPU time in ms. */
export interface Cost {
  /** The page's main thread: script, style, layout and paint. */
  readonly main: number;
  /** All other threads of the page's process and of the GPU's, which rasterise, composite and collect garbage. */
  readonly others: number;
}

export function per({ main, others }: Cost, count: number): Cost {
  return { main: main / count, others: others / count };
}

/** Tells what some work in a page costs. */
export class Meter {
  readonly #page: CDPSession;
  readonly #browser: CDPSession;

  constructor(page: CDPSession, browser: CDPSession) {
    this.#page = page;
    this.#browser = browser;
  }

  async costOf(work: () => Promise<void>): Promise<Cost> {
    const [processesBefore, before] = [await this.#processes(), await this.#mainThread()];
    await work();
    const [after, processes] = [await this.#mainThread(), await this.#processes()];
    const all = [...processes].reduce((sum, [id, time]) => sum + time - (processesBefore.get(id) ?? time), 0);
    return { main: after.tasks - before.tasks, others: Math.max(0, all - (after.whole - before.whole)) };
  }

  /** The thread's whole time includes what the driver does on it. */
  async #mainThread(): Promise<{ tasks: number; whole: number }> {
    const { metrics } = await this.#page.send('Performance.getMetrics');
    const read = (wanted: string): number => 1000 * (metrics.find(({ name }) => name === wanted)?.value ?? Number.NaN);
    return { tasks: read('TaskDuration'), whole: read('ThreadTime') };
  }

  async #processes(): Promise<Map<number, number>> {
    const { processInfo } = await this.#browser.send('SystemInfo.getProcessInfo');
    const drawing = processInfo.filter(({ type }) => /^(renderer|gpu)$/i.test(type));
    return new Map(drawing.map(({ id, cpuTime }) => [id, 1000 * cpuTime]));
  }
}
