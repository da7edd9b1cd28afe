import { exec } from 'node:child_process';
import { resolve as absolute, delimiter } from 'node:path';

/** Takes from npm's cache where it can, and asks the registry for nothing but packages. */
export const NPM_FLAGS = '--prefer-offline --no-audit --no-fund';

export const NO_TELEMETRY = {
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  NUXT_TELEMETRY_DISABLED: '1',
};

/**
 * Runs a command and gives its output. If it fails, the error holds that output.
 * A tool is that of the folder, or else the checkout's.
 */
export function run(command, cwd, env = {}) {
  const tools = [cwd, '.'].map((folder) => absolute(folder, 'node_modules/.bin'));
  const PATH = [...tools, process.env.PATH].join(delimiter);
  return new Promise((resolve, reject) => {
    exec(
      command,
      { cwd, env: { ...process.env, ...NO_TELEMETRY, PATH, FORCE_COLOR: '0', ...env } },
      (error, stdout, stderr) => {
        if (error) reject(new Error(`"${command}" failed in ${cwd}\n${stdout}\n${stderr}`));
        else resolve(stdout + stderr);
      },
    );
  });
}
