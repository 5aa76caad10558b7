import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { FALLBACK_NOTICE, fallbackElectron } from './fallback.js';

const DOWNLOAD_LIMIT_MS = 10 * 60_000;

/** Never `require('electron')` for this: it starts a download whose failure cannot be told from other faults. */
function officialElectron() {
  const folder = dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  const installed = () => {
    const pointer = join(folder, 'path.txt');
    const binary = existsSync(pointer) && join(folder, 'dist', readFileSync(pointer, 'utf8'));
    return binary && existsSync(binary) ? binary : undefined;
  };
  if (installed()) return { binary: installed() };

  console.error('Downloading Electron…');
  const { stderr, error } = spawnSync(process.execPath, [join(folder, 'install.js')], {
    encoding: 'utf8',
    timeout: DOWNLOAD_LIMIT_MS,
  });
  return { binary: installed(), failure: error?.message ?? stderr.match(/^\w*Error.*/m)?.[0] ?? 'no reason given' };
}

/**
 * The binary named in RINGSIDE_ELECTRON, else the official one, else the fallback.
 * @returns {Promise<string>}
 */
export async function findElectron() {
  const named = process.env.RINGSIDE_ELECTRON;
  if (named) {
    if (!existsSync(named)) throw new Error(`RINGSIDE_ELECTRON names ${named}, which does not exist.`);
    return resolve(named);
  }

  const { binary, failure } = officialElectron();
  if (binary) return binary;

  const problem = `Electron could not be downloaded (${failure}).`;
  if (process.platform !== 'linux' || process.arch !== 'x64' || process.env.RINGSIDE_NO_FALLBACK) {
    throw new Error(`${problem} Check the connection, or set RINGSIDE_ELECTRON to the path of an Electron binary.`);
  }
  console.error(`${problem}\n${FALLBACK_NOTICE}`);
  return fallbackElectron();
}
