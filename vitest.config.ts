import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['{src,scripts,e2e}/**/*.test.ts'], testTimeout: 60_000, maxWorkers: '100%' },
});
