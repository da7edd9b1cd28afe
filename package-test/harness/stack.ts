import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:net';
import { NO_TELEMETRY, NPM_FLAGS, run } from './shell.js';
import { expect, outside, test } from './test.js';

/**
 * Readies an application of `stacks/` for the tests of a file: copies it out of the checkout, installs the packed
 * package there, runs `build`, and runs `server` under Node on loopback. What it gives is filled in by then.
 */
export function prepareStack(name, { build, server } = {}) {
  const stack = { folder: '', url: '', process: undefined };
  // In one worker, so that it is built once.
  test.describe.configure({ mode: 'default' });

  test.beforeAll(async () => {
    stack.folder = outside(name);
    cpSync(`package-test/stacks/${name}`, stack.folder, { recursive: true });
    await run(`npm install "${outside('detent.tgz')}" --ignore-scripts ${NPM_FLAGS}`, stack.folder);
    if (build) await run(build, stack.folder);
    if (!server) return;
    const port = await freePort();
    const env = { ...process.env, ...NO_TELEMETRY, HOST: '127.0.0.1', PORT: port };
    stack.url = `http://127.0.0.1:${port}/`;
    stack.process = spawn(process.execPath, server, { cwd: stack.folder, env, stdio: ['ignore', 'ignore', 'inherit'] });
    await expect(() => fetch(stack.url), 'the server answers').toPass({ timeout: 60_000 });
  });
  test.afterAll(() => stack.process?.kill());
  return stack;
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
  const gate = new EventEmitter();
  const isOpen = once(gate, 'open');
  await page.route('**/*.js', (route) => isOpen.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  return () => gate.emit('open');
}
