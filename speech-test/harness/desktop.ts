import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface, type Interface } from 'node:readline';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';

/** A screen, a session bus and a home of its own, so that nothing touches the desktop of whoever runs the tests. */
export class Desktop {
  readonly home: string = mkdtempSync(join(tmpdir(), 'detent-speech-'));
  readonly #programs: ChildProcess[] = [];
  readonly #env: NodeJS.ProcessEnv = {
    PATH: process.env.PATH,
    HOME: this.home,
    XDG_RUNTIME_DIR: this.folder('run'),
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
  };

  async open(): Promise<void> {
    process.once('exit', () => this.#kill());
    // Without `-r`, a key that a busy machine is slow to let go would repeat.
    this.#env.DISPLAY = `:${await this.#ask('Xvfb', '-displayfd 3 -screen 0 1280x900x24 -nolisten tcp -noreset -r')}`;
    const bus = await this.#ask('dbus-daemon', '--session --nofork --print-address=3');
    Object.assign(this.#env, { DBUS_SESSION_BUS_ADDRESS: bus, DBUS_SYSTEM_BUS_ADDRESS: bus });
    // Orca follows only the active window, and it takes a window manager to have one.
    this.start('openbox', ['--sm-disable']);
  }

  folder(name: string): string {
    const path = join(this.home, name);
    mkdirSync(path, { recursive: true, mode: 0o700 });
    return path;
  }

  /** Starts a program that lasts as long as the desktop. Gives the lines that it writes to descriptor 3. */
  start(command: string, args: readonly string[]): Interface {
    const output = process.env.SPEECH_DEBUG ? 'inherit' : 'ignore';
    const program = spawn(command, args, { env: this.#env, detached: true, stdio: ['ignore', output, output, 'pipe'] });
    this.#programs.push(program);
    return createInterface(program.stdio[3] as Readable);
  }

  /** Presses a key as a keyboard would, so that Orca sees it too. */
  async press(key: string): Promise<void> {
    await promisify(execFile)('xdotool', ['key', key], { env: this.#env });
  }

  async close(): Promise<void> {
    const ends = this.#running.map((program) => once(program, 'exit'));
    this.#kill();
    await Promise.all(ends);
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  get #running(): ChildProcess[] {
    return this.#programs.filter(({ pid, exitCode, signalCode }) => pid && exitCode === null && !signalCode);
  }

  /** Each program leads a process group, which holds its children. Xvfb is left time to remove its socket. */
  #kill(): void {
    for (const { pid, spawnfile } of this.#running)
      process.kill(-Number(pid), spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
  }

  async #ask(command: string, args: string): Promise<string> {
    for await (const line of this.start(command, args.split(' '))) return line;
    throw new Error(`${command} did not start. Set SPEECH_DEBUG=1 to see why.`);
  }
}
