import { execSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { writeBundle } from './bundle.js';
import { compactCssTemplates } from './compact-css.js';

rmSync('dist', { recursive: true, force: true });
execSync('tsc', { stdio: 'inherit' });

for (const file of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
  const path = `dist/${file}`;
  if (path.endsWith('.js')) writeFileSync(path, compactCssTemplates(readFileSync(path, 'utf8')));
}

copyFileSync('src/preflight.css', 'dist/preflight.css');
// TypeScript refuses an import that has no types, even one that takes no names.
writeFileSync('dist/preflight.css.d.ts', 'export {};\n');
await writeBundle();
