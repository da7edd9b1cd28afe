import { chromium, firefox, type Page } from '@playwright/test';
import { chromiumLaunchOptions, onPath } from '../../scripts/chromium.js';
import { launchWebKit } from './webkit.js';

/** The part of Playwright's page that works on all three engines. */
export type Browser = Pick<Page, 'goto' | 'goBack' | 'reload' | 'evaluate' | 'screenshot' | 'setViewportSize'> & {
  mouse: Pick<Page['mouse'], 'move' | 'down' | 'up' | 'click' | 'wheel'>;
  keyboard: Pick<Page['keyboard'], 'down' | 'up' | 'press' | 'type'>;
};

export interface Engine {
  /** The tab for the next test. Opening one is slow, so it is the last test's unless that was discarded. */
  tab(): Promise<Browser>;
  discardTab(): Promise<void>;
  close(): Promise<void>;
}

export const VIEWPORT = { width: 1000, height: 700 };

const QUIET_FIREFOX = {
  'app.update.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
};

export async function launch(name: string): Promise<Engine> {
  if (name === 'webkit') return launchWebKit(VIEWPORT);
  const browser = await (name === 'firefox' ? launchFirefox() : chromium.launch(await chromiumLaunchOptions()));
  const context = await browser.newContext({ viewport: VIEWPORT, locale: name === 'chromium' ? 'en-US' : undefined });
  return {
    tab: async () => context.pages()[0] ?? context.newPage(),
    async discardTab() {
      for (const page of context.pages()) await page.close();
    },
    close: () => browser.close(),
  };
}

function launchFirefox() {
  const executablePath = process.env.FIREFOX_PATH || onPath('firefox-esr', 'firefox');
  if (!executablePath) throw new Error('Firefox was not found. Install firefox-esr, or set FIREFOX_PATH.');
  return firefox.launch({ channel: 'moz-firefox', executablePath, firefoxUserPrefs: QUIET_FIREFOX });
}
