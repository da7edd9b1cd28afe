import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { settingsServer } from './settings/server/plugin.js';

const source = fileURLToPath(new URL('../src', import.meta.url));

// The entry points lead to the source, so that an edit to the library shows at once.
export default defineConfig({
  plugins: [settingsServer()],
  resolve: {
    alias: [
      { find: /^detent$/, replacement: `${source}/index.ts` },
      { find: /^detent\/(looks\/\w+)$/, replacement: `${source}/$1.ts` },
      { find: /^detent\/(\w+)$/, replacement: `${source}/$1/index.ts` },
    ],
  },
  worker: { format: 'es' },
  server: { host: '127.0.0.1' },
});
