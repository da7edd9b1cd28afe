import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  globalSetup: './e2e/harness/serve.ts',
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only at its second try is listed as flaky, and is to be mended.
  retries: process.env.CI ? 1 : 0,
  fullyParallel: true,
  workers: 3,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  projects: [{ name: 'chromium' }, { name: 'firefox', workers: 2 }, { name: 'webkit', workers: 2 }],
});
