import { execSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, preview } from 'vite';
import { settingsServer } from '../../gallery/settings/server/plugin.js';

const SITE = resolve('.cache/site');

/** Bundles the test pages and the gallery against the built package, as a user's bundler would, and serves them. */
export default async function serve() {
  execSync('npm run --silent build', { stdio: 'inherit' });
  rmSync(SITE, { recursive: true, force: true });
  await bundle('e2e/pages', SITE, ['kit.ts']);
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    build: { outDir: SITE },
    plugins: [
      settingsServer(),
      { name: 'bundle-on-request', configurePreviewServer: (server) => void server.middlewares.use(prepare) },
    ],
    preview: { host: '127.0.0.1', port: 0, headers: { 'Cache-Control': 'max-age=3600, immutable' } },
  });
  process.env.E2E_URL = server.resolvedUrls.local[0];
  return () => server.close();
}

const builds = new Map();

/** Bundles a page when it is first asked for, so that a run pays only for the pages that it opens. */
function prepare(request, _response, next) {
  const path = new URL(request.url, 'http://localhost').pathname.slice(1);
  const page = path.startsWith('gallery/') ? 'gallery' : pagesOf('e2e/pages').find((file) => file === path);
  if (!page) return next();
  if (!builds.has(page)) {
    // Alone, a page is one script. Each request is slow under Firefox's driver.
    const what = page === 'gallery' ? [page, `${SITE}/gallery`, pagesOf(page)] : ['e2e/pages', SITE, [page]];
    builds.set(page, bundle(...what));
  }
  builds.get(page).then(() => next(), next);
}

function pagesOf(root) {
  return readdirSync(root, { recursive: true }).filter((file) => file.endsWith('.html'));
}

function bundle(root, outDir, files) {
  return build({
    configFile: false,
    root,
    base: './',
    logLevel: 'error',
    // The package's list of side effects would apply to the pages too, since they lie inside it.
    plugins: [
      {
        name: 'keep-pages',
        transform: (code, id) =>
          id.startsWith(resolve(root)) && id.endsWith('.ts') ? { code, moduleSideEffects: true } : null,
      },
    ],
    // React and Vue warn, and Strict Mode doubles effects, only in their development builds.
    define: { 'process.env.NODE_ENV': '"development"' },
    worker: { format: 'es' },
    build: {
      outDir,
      emptyOutDir: false,
      minify: false,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: files.map((file) => resolve(root, file)),
        output: { entryFileNames: ({ name }) => (name === 'kit' ? 'kit.js' : '[name]-[hash].js') },
      },
    },
  });
}
