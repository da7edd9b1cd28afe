import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';

const LICENCES = 'bundle.licenses.txt';

/** Replaces `dist/bundle.js` with one file that holds all it imports, and puts the licences of that code beside it. */
export async function writeBundle(): Promise<void> {
  const { output } = await build({
    input: 'dist/bundle.js',
    platform: 'browser',
    output: { file: 'dist/bundle.js', minify: true, postBanner: `/*! Detent. For the licences, see ${LICENCES} */` },
  });
  const dependencies = output[0].moduleIds.flatMap((id) => packageOf(id) ?? []);
  const licences = [...new Set(dependencies)].map(
    (name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`,
  );
  writeFileSync(`dist/${LICENCES}`, [`detent\n\n${readFileSync('LICENSE', 'utf8')}`, ...licences].join('\n\n'));
}

function packageOf(moduleId: string): string | undefined {
  const inCheckout = moduleId.slice(process.cwd().length).replaceAll('\\', '/');
  return /^\/node_modules\/((@[^/]+\/)?[^/]+)/.exec(inCheckout)?.[1];
}
