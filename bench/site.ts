import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { build, type PreviewServer, preview } from 'vite';

const BENCH = resolve('bench');
const PAGES = resolve(BENCH, '.cache/pages');
const SITE = resolve(BENCH, '.cache/site');

/** Makes a production build with a page for each file of `subjects/`, and serves it on loopback. */
export async function serveSubjects(): Promise<PreviewServer> {
  rmSync(PAGES, { recursive: true, force: true });
  const files = readdirSync(`${BENCH}/subjects`, { recursive: true, encoding: 'utf8' });
  await build({
    configFile: false,
    root: PAGES,
    logLevel: 'error',
    build: {
      outDir: SITE,
      emptyOutDir: true,
      minify: !process.env.UNMINIFIED,
      reportCompressedSize: false,
      rolldownOptions: {
        input: files.filter((file) => /\.tsx?$/.test(file)).map(writePage),
        onLog: (level, log, report) => log.code !== 'MODULE_LEVEL_DIRECTIVE' && report(level, log),
      },
    },
  });
  return preview({ configFile: false, build: { outDir: SITE }, preview: { host: '127.0.0.1', port: 0 } });
}

function writePage(file: string): string {
  const page = resolve(PAGES, file.replace(/\.tsx?$/, '.html'));
  mkdirSync(dirname(page), { recursive: true });
  writeFileSync(
    page,
    `<!doctype html>
    <html lang="en">
      <div id="stage"></div>
      <script type="module">
        import { present } from ${JSON.stringify(resolve(BENCH, 'stage.ts'))};
        import subject from ${JSON.stringify(resolve(BENCH, 'subjects', file))};
        present(subject);
      </script>
    </html>`,
  );
  return page;
}
