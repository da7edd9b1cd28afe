import { type Browser, type CDPSession, chromium, type Page } from '@playwright/test';
import type { PreviewServer } from 'vite';
import { chromiumLaunchOptions } from '../scripts/chromium.js';
import { type Cost, Meter, per } from './meter.js';
import { buildSubject, serveSubjects } from './site.js';
import type { Layout } from './stage.js';

/** One subject in a fresh page. */
export class Trial {
  readonly page: Page;
  readonly cdp: CDPSession;
  readonly #meter: Meter;

  constructor(page: Page, cdp: CDPSession, meter: Meter) {
    this.page = page;
    this.cdp = cdp;
    this.#meter = meter;
  }

  mount(count: number, layout: Layout): Promise<Cost> {
    return this.#meter.costOf(() =>
      this.page.evaluate(([count, layout]) => bench.mount(count, layout), [count, layout] as const),
    );
  }

  /** The time for each frame in which every control changes. */
  async setAll(frames: number): Promise<Cost> {
    const animate = (): Promise<void> => this.page.evaluate((frames) => bench.animate(frames), frames);
    return per(await this.#changing('Setting the values', () => this.#meter.costOf(animate)), frames);
  }

  /** The time for each move of the mouse on the first slider, whose thumb must be in the middle. */
  async drag(moves: number): Promise<Cost> {
    const { page } = this;
    const row = await page.evaluate(() => document.querySelector('#stage > div')?.getBoundingClientRect().toJSON());
    const [x, y] = [row.x + row.width / 2, row.y + row.height / 2];
    await page.mouse.move(x, y);
    await page.mouse.down();
    // The press starts transitions, which belong to no move.
    await page.waitForTimeout(400);
    const cost = await this.#changing('The drag', () =>
      this.#meter.costOf(async () => {
        for (let move = 1; move <= moves; move++) {
          await page.mouse.move(x + (0.45 * row.width * move) / moves, y);
          await page.evaluate(() => bench.painted());
        }
      }),
    );
    await page.mouse.up();
    await page.mouse.move(0, 0);
    return per(cost, moves);
  }

  /** The main thread's time for each step of a subject of `scaling/`. */
  async steps(count: number): Promise<Record<string, number>> {
    const { page } = this;
    const times: Record<string, number> = {};
    for (const name of await page.evaluate((count) => scaling.plan(count), count)) {
      const target = await page.evaluate((name) => scaling.prepare(name), name);
      if (target) await page.mouse.move(target.x, target.y);
      // Or a step would pay for the garbage of the one before.
      await this.cdp.send('HeapProfiler.collectGarbage');
      const cost = await this.#meter.costOf(async () => {
        if (target) await page.mouse.click(target.x, target.y);
        await page.evaluate((name) => scaling.run(name), name);
      });
      times[name] = cost.main;
      await page.evaluate((name) => scaling.check(name), name);
    }
    return times;
  }

  /** The bytes that JavaScript objects hold, after collecting garbage. */
  async heap(): Promise<number> {
    await this.cdp.send('HeapProfiler.collectGarbage');
    await this.cdp.send('HeapProfiler.collectGarbage');
    return (await this.cdp.send('Runtime.getHeapUsage')).usedSize;
  }

  /** Work that shows nothing would look fast, so it is refused. */
  async #changing(what: string, work: () => Promise<Cost>): Promise<Cost> {
    const before = await this.page.screenshot();
    const cost = await work();
    if (before.equals(await this.page.screenshot())) throw new Error(`${what} changed no pixel of ${this.page.url()}`);
    return cost;
  }
}

/** A Chromium, and the site that has the subjects. */
export class Lab {
  readonly browser: Browser;
  readonly #server: PreviewServer;
  readonly #cdp: CDPSession;
  readonly #built = new Set<string>();

  private constructor(browser: Browser, cdp: CDPSession, server: PreviewServer) {
    this.#cdp = cdp;
    this.browser = browser;
    this.#server = server;
  }

  static async open(): Promise<Lab> {
    const server = await serveSubjects();
    const browser = await chromium.launch(await chromiumLaunchOptions());
    return new Lab(browser, await browser.newBrowserCDPSession(), server);
  }

  /** @param subject A file of `subjects/`, with no extension. */
  async try<T>(subject: string, measure: (trial: Trial) => Promise<T>): Promise<T> {
    if (!this.#built.has(subject)) await buildSubject(subject);
    this.#built.add(subject);
    const page = await this.browser.newPage({ viewport: { width: 1280, height: 800 } });
    try {
      await page.goto(`${this.#server.resolvedUrls?.local[0]}${subject}.html`);
      const cdp = await page.context().newCDPSession(page);
      await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
      return await measure(new Trial(page, cdp, new Meter(cdp, this.#cdp)));
    } finally {
      await page.close();
    }
  }

  async close(): Promise<void> {
    await this.browser.close();
    await this.#server.close();
  }
}
