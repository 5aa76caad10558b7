// Runs before anything is installed, so it imports only Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { APP_FOLDER } from './launcher/index.js';

/** Runs npm in the checkout, and ends this process if it fails. */
export function npm(...args) {
  // Under `npm run`, npm names its own script: the one way to start it without a shell on Windows.
  const script = process.env.npm_execpath;
  const [command, ...first] = script ? [process.execPath, script] : ['npm'];
  const { status, error } = spawnSync(command, [...first, ...args], { cwd: APP_FOLDER, stdio: 'inherit' });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}

function packagesIn(lockFile) {
  const path = join(APP_FOLDER, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

/** Installs the npm packages unless those of the lock file are all there. */
export function ensureDependencies() {
  const installed = packagesIn('node_modules/.package-lock.json');
  const stale = Object.entries(packagesIn('package-lock.json')).some(
    ([path, { version, optional }]) => path && !optional && installed[path]?.version !== version,
  );
  if (stale) npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error');
}
