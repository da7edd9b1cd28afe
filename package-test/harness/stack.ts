import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:net';
import { NPM_FLAGS, NO_TELEMETRY, run } from './shell.js';
import { expect, outside } from './test.js';

/** Copies an application of `stacks/` out of the checkout, and installs the packed package there. Gives its folder. */
export async function installStack(name) {
  const folder = outside(name);
  cpSync(`package-test/stacks/${name}`, folder, { recursive: true });
  await run(`npm install "${outside('detent.tgz')}" --ignore-scripts ${NPM_FLAGS}`, folder);
  return folder;
}

/** Runs an application's own server under Node, on loopback. Gives its address, and a function that stops it. */
export async function serve(folder, ...script) {
  const port = await freePort();
  const env = { ...process.env, ...NO_TELEMETRY, HOST: '127.0.0.1', PORT: port };
  const server = spawn(process.execPath, script, { cwd: folder, env, stdio: ['ignore', 'ignore', 'inherit'] });
  const url = `http://127.0.0.1:${port}/`;
  try {
    await expect(() => fetch(url), 'the server answers').toPass({ timeout: 60_000 });
  } catch (error) {
    server.kill();
    throw error;
  }
  return { url, stop: () => server.kill() };
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Opens a page as its server sent it. Gives a function that lets its scripts arrive. */
export async function openWithoutScripts(page, url) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route('**/*.js', (route) => released.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  return release;
}
