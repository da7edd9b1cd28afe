import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from '../scripts/chromium.js';

export default defineConfig({
  globalSetup: './harness/install.ts',
  // The applications have tests of their own.
  testMatch: '*.spec.ts',
  outputDir: '../test-results/package',
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: 2,
  // Each test installs, compiles or bundles something.
  timeout: 300_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: { locale: 'en-US', launchOptions: await chromiumLaunchOptions() },
});
