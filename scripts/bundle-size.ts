import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';

/**
 * The bytes that `source` and all that it imports add to an application: scripts and styles, minified and gzipped.
 * React is left out, since an application that wants a React component has it already.
 *
 * @param folder Where its imports are resolved from.
 */
export async function bundleSize(source: string, folder: string): Promise<number> {
  const entry = resolve(folder, 'measured.js');
  const { output } = (await build({
    configFile: false,
    root: folder,
    logLevel: 'error',
    plugins: [
      {
        name: 'measured',
        resolveId: (id) => (id === entry ? { id, moduleSideEffects: true } : null),
        load: (id) => (id === entry ? source : null),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: entry,
        external: /^react(-dom)?($|\/)/,
        preserveEntrySignatures: 'strict',
        onLog: (level, log, report) => log.code !== 'MODULE_LEVEL_DIRECTIVE' && report(level, log),
      },
    },
  })) as Rolldown.RolldownOutput;
  const sizes = output.map((file) => gzipSync(file.type === 'chunk' ? file.code : file.source, { level: 9 }).length);
  return sizes.reduce((sum, size) => sum + size);
}
