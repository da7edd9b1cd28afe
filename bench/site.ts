import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { build, type PreviewServer, preview } from 'vite';

const BENCH = resolve('bench');
const PAGES = resolve(BENCH, '.cache/pages');
const SITE = resolve(BENCH, '.cache/site');

/** Serves on loopback what `buildSubject` makes. */
export function serveSubjects(): Promise<PreviewServer> {
  for (const folder of [PAGES, SITE]) rmSync(folder, { recursive: true, force: true });
  mkdirSync(SITE, { recursive: true });
  return preview({ configFile: false, build: { outDir: SITE }, preview: { host: '127.0.0.1', port: 0 } });
}

/** Makes a production build of the page for a file of `subjects/`, which is named with no extension. */
export async function buildSubject(subject: string): Promise<void> {
  await build({
    configFile: false,
    root: PAGES,
    logLevel: 'error',
    build: {
      outDir: SITE,
      emptyOutDir: false,
      minify: !process.env.UNMINIFIED,
      reportCompressedSize: false,
      rolldownOptions: {
        input: writePage(subject),
        onLog: (level, log, report) => log.code !== 'MODULE_LEVEL_DIRECTIVE' && report(level, log),
      },
    },
  });
}

function writePage(subject: string): string {
  const files = readdirSync(`${BENCH}/subjects`, { recursive: true, encoding: 'utf8' });
  const file = files.find((each) => resolve(each).startsWith(resolve(`${subject}.`))) ?? subject;
  const stage = dirname(subject) === 'scaling' ? 'scaling-stage.ts' : 'stage.ts';
  const page = resolve(PAGES, `${subject}.html`);
  mkdirSync(dirname(page), { recursive: true });
  writeFileSync(
    page,
    `<!doctype html>
    <html lang="en">
      <div id="stage"></div>
      <script type="module">
        import { present } from ${JSON.stringify(resolve(BENCH, stage))};
        import subject from ${JSON.stringify(resolve(BENCH, 'subjects', file))};
        present(subject);
      </script>
    </html>`,
  );
  return page;
}
