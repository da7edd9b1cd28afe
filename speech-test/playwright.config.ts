import { defineConfig } from '@playwright/test';

export default defineConfig({
  globalSetup: './harness/build.ts',
  outputDir: '../test-results/speech',
  forbidOnly: Boolean(process.env.CI),
  // Orca runs once for each Unix user.
  workers: 1,
  // Orca and the browsers have timers of their own, which a stalled machine can upset. A retry is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  timeout: 180_000,
  reporter: 'list',
  projects: [{ name: 'chromium' }, { name: 'firefox' }],
});
