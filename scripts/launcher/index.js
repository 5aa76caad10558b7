import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ensureSystemPackages, LIBRARIES } from './debian.js';
import { findElectron } from './runtime.js';

export const APP_FOLDER = resolve(fileURLToPath(import.meta.url), '../../..');

/** Chromium's sandbox refuses to start as root. Nobody else goes without it. */
export function sandboxArguments() {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

/** Editors built on Electron leave ELECTRON_RUN_AS_NODE in their terminals, which would start plain Node. */
export function electronEnvironment() {
  const environment = { ...process.env };
  delete environment.ELECTRON_RUN_AS_NODE;
  return environment;
}

/** @returns {Promise<string>} the path of an Electron binary that is ready to start */
export async function prepareElectron() {
  ensureSystemPackages(LIBRARIES);
  return findElectron();
}

/**
 * Opens the window and waits until it is closed.
 * @param {string[]} args project files, and switches for Electron
 * @returns {Promise<number>} the exit code
 */
export async function openApp(args = []) {
  try {
    if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
      throw new Error('There is no display to open a window on. "ringside --help" lists the commands that need none.');
    }
    const flags = process.env.RINGSIDE_ELECTRON_FLAGS?.match(/\S+/g) ?? [];
    const child = spawn(await prepareElectron(), [APP_FOLDER, ...sandboxArguments(), ...flags, ...args], {
      stdio: 'inherit',
      env: electronEnvironment(),
    });
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
    return await new Promise((done, fail) => child.on('error', fail).on('exit', (code) => done(code ?? 1)));
  } catch (error) {
    console.error(error.message);
    return 1;
  }
}
