import { execSync } from 'node:child_process';
import { build } from 'rolldown';

export const PAGE_SCRIPT = '.cache/speech/page.js';

/** Bundles the test page against the built package. */
export default async function buildPage(): Promise<void> {
  execSync('npm run --silent build', { stdio: 'inherit' });
  await build({ input: 'speech-test/page/main.ts', treeshake: false, output: { file: PAGE_SCRIPT } });
}
