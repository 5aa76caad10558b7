import { spawnSync } from 'node:child_process';

/** What Electron links against. */
export const LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'libxss1'];
export const VIRTUAL_DISPLAY = ['xvfb', 'xauth'];
export const UNZIP = ['unzip'];

const LOCK_PATIENCE_MS = 10 * 60_000;

function output(command, ...args) {
  return spawnSync(command, args, { encoding: 'utf8' }).stdout ?? '';
}

/** Debian 13 and Ubuntu 24.04 added "t64" to the names of some libraries. */
const spellings = (name) => [`${name}t64`, name];

function isInstalled(name) {
  return /^installed$/m.test(output('dpkg-query', '--show', '--showformat=${db:Status-Status}\n', ...spellings(name)));
}

function nameInArchive(name) {
  return spellings(name).find((spelling) => output('apt-cache', 'show', spelling).includes('Package:')) ?? name;
}

/**
 * Runs apt-get once no other apt is at work, and gives whether it succeeded. Its own DPkg::Lock::Timeout would not do:
 * that covers neither the package lists nor the downloads.
 */
function apt(...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive', LC_ALL: 'C' };
  const deadline = Date.now() + LOCK_PATIENCE_MS;
  for (let attempt = 1; ; attempt++) {
    const { status, stderr } = spawnSync('apt-get', args, { stdio: ['ignore', 2, 'pipe'], encoding: 'utf8', env });
    if (status === 0 || !/Could not get lock/.test(stderr) || Date.now() > deadline) {
      process.stderr.write(stderr ?? '');
      return status === 0;
    }
    if (attempt === 1)
      console.error(`Another program is using apt: waiting up to ${LOCK_PATIENCE_MS / 60_000} minutes…`);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
  }
}

/**
 * On Debian and its relatives, installs missing packages when root, and otherwise throws with the command to run.
 * @param {string[]} packages
 */
export function ensureSystemPackages(packages) {
  if (process.platform !== 'linux' || !output('apt-get', '--version')) return;
  const missing = packages.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;

  if (process.getuid() === 0) {
    console.error(`Installing ${missing.join(', ')}…`);
    apt('update', '-qq');
    if (apt('install', '-qq', '--yes', '--no-install-recommends', ...missing.map(nameInArchive))) return;
  }
  const names = missing.map(nameInArchive).join(' ');
  throw new Error(
    `System packages are missing. Install them with:\n  sudo apt-get update && sudo apt-get install ${names}`,
  );
}
