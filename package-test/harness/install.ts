import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { preview } from 'vite';
import { NPM_FLAGS, run } from './shell.js';

/**
 * Copies the applications to a folder outside the checkout, installs the packed package there, and serves it.
 * A folder that `PACKAGE_TEST_KEEP` names is used and kept, which saves most of the installing next time.
 */
export default async function install() {
  const kept = process.env.PACKAGE_TEST_KEEP;
  if (kept) mkdirSync(kept, { recursive: true });
  const root = realpathSync(kept || mkdtempSync(join(tmpdir(), 'detent-package-')));
  const apps = join(root, 'apps');
  const remove = () => kept || rmSync(root, { recursive: true, force: true });
  try {
    cpSync('package-test/apps', apps, { recursive: true });
    // The same application, beside other versions of its packages.
    cpSync(join(apps, 'react'), join(apps, 'react-18'), { recursive: true });
    const tarball = await pack(root);
    const add = (folder) => run(`npm install "${tarball}" --ignore-scripts ${NPM_FLAGS}`, folder);
    await Promise.all([apps, join(apps, 'react-18')].map(add));
  } catch (error) {
    remove();
    throw error;
  }
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    build: { outDir: apps },
    preview: { host: '127.0.0.1', port: 0 },
  });
  Object.assign(process.env, { PACKAGE_TEST_ROOT: root, PACKAGE_TEST_URL: server.resolvedUrls.local[0] });
  return () => server.close().finally(remove);
}

async function pack(folder) {
  await run(`npm pack --pack-destination "${folder}"`, '.');
  const packed = readdirSync(folder).find((file) => /^detent-.*\.tgz$/.test(file));
  renameSync(join(folder, packed), join(folder, 'detent.tgz'));
  return join(folder, 'detent.tgz');
}
