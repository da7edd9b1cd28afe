import { execSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, preview } from 'vite';

const SITE = resolve('.cache/site');

/** Bundles the test pages and the gallery against the built package, as a user's bundler would, and serves them. */
export default async function serve() {
  execSync('npm run --silent build', { stdio: 'inherit' });
  await bundle('e2e/pages', SITE, ['kit.ts']);
  await bundle('gallery', `${SITE}/gallery`);
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    build: { outDir: SITE },
    preview: { host: '127.0.0.1', port: 0, headers: { 'Cache-Control': 'max-age=3600, immutable' } },
  });
  process.env.E2E_URL = server.resolvedUrls.local[0];
  return () => server.close();
}

function bundle(root, outDir, scripts = []) {
  const pages = readdirSync(root, { recursive: true }).filter((file) => file.endsWith('.html'));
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
      emptyOutDir: true,
      minify: false,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: [...pages, ...scripts].map((file) => resolve(root, file)),
        output: { entryFileNames: ({ name }) => (scripts.includes(`${name}.ts`) ? '[name].js' : '[name]-[hash].js') },
      },
    },
  });
}
