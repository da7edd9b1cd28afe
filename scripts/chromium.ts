import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];

/** The first of these programs that is on the PATH. */
export function onPath(...names: string[]): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Finds a Chromium without downloading one, so that the tests need no system package. */
export async function chromiumLaunchOptions(): Promise<LaunchOptions> {
  const options = { args: QUIET, ignoreDefaultArgs: ['--hide-scrollbars'] };
  const installed = process.env.CHROMIUM_PATH || onPath('chromium-headless-shell', 'chromium', 'chromium-browser');
  if (installed) return { ...options, executablePath: installed };
  if (process.platform === 'linux' && process.arch === 'x64') {
    // Only its binary is used. Its arguments are for AWS Lambda, and turn off too much.
    const { default: packaged } = await import('@sparticuz/chromium');
    return { ...options, executablePath: await packaged.executablePath() };
  }
  return existsSync(chromium.executablePath()) ? options : { ...options, channel: 'chrome' };
}
