import { execSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { docSamples } from './samples.js';

const FOLDER = '.cache/samples';

// A sample may use an element without finding it first.
const GIVEN = `
import 'detent';
declare global {
  const slider: HTMLElementTagNameMap['dt-slider'];
  const entry: HTMLElementTagNameMap['dt-entry'];
  const group: HTMLElementTagNameMap['dt-group'];
}`;

const config = {
  extends: '../../gallery/tsconfig.json',
  compilerOptions: { noUnusedLocals: false, jsx: 'react-jsx' },
  exclude: [],
};

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify(config));
writeFileSync(`${FOLDER}/given.ts`, GIVEN);
for (const { name, language, code } of docSamples()) {
  if (/^tsx?$/.test(language)) writeFileSync(`${FOLDER}/${name}.${language}`, `${code}\nexport {};\n`);
}
execSync(`npx tsc -p ${FOLDER}`, { stdio: 'inherit' });
