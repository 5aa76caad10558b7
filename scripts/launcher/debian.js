import { spawnSync } from 'node:child_process';

/** What Electron links against. */
export const LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'libxss1'];
export const VIRTUAL_DISPLAY = ['xvfb', 'xauth'];
export const UNZIP = ['unzip'];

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
 * On Debian and its relatives, installs missing packages when root, and otherwise throws with the command to run.
 * @param {string[]} packages
 */
export function ensureSystemPackages(packages) {
  if (process.platform !== 'linux' || !output('apt-get', '--version')) return;
  const missing = packages.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;

  if (process.getuid() === 0) {
    console.error(`Installing ${missing.join(', ')}…`);
    const options = { stdio: ['ignore', 2, 2], env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
    spawnSync('apt-get', ['update', '-qq'], options);
    const install = ['install', '-qq', '--yes', '--no-install-recommends', ...missing.map(nameInArchive)];
    if (spawnSync('apt-get', install, options).status === 0) return;
  }
  const names = missing.map(nameInArchive).join(' ');
  throw new Error(
    `System packages are missing. Install them with:\n  sudo apt-get update && sudo apt-get install ${names}`,
  );
}
