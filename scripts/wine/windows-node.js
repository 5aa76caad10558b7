import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureSystemPackages } from '../launcher/debian.js';
import { windowsProgram } from './node-program.js';

export const WINE_PACKAGES = ['wine', 'wine64'];

/** Wine shows the root of the file system as drive Z. */
export const windowsPath = (path) => `Z:${path.replaceAll('/', '\\')}`;

/** Windows' own Node, in a Wine prefix that nothing else uses. */
export class WindowsNode {
  #started = 0;

  constructor(folder) {
    this.folder = folder;
    this.env = {
      PATH: process.env.PATH,
      HOME: folder,
      // Wine reads file names in the locale's encoding.
      LC_ALL: 'C.UTF-8',
      WINEPREFIX: join(folder, 'prefix'),
      WINEDEBUG: '-all',
      // No offers to download .NET and a browser, and no menu entries.
      WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
    };
  }

  async prepare() {
    ensureSystemPackages(WINE_PACKAGES);
    mkdirSync(this.folder);
    this.program = await windowsProgram(join(this.folder, 'node'));
    for (const args of [
      ['wineboot', '--init'],
      ['winecfg', '-v', 'win10'],
    ]) {
      const { status } = spawnSync('wine', args, { env: this.env, stdio: 'ignore' });
      if (status !== 0) throw new Error(`“wine ${args.join(' ')}” failed.`);
    }
  }

  /** Standard output and error go to one file, since Node under Wine cannot write to a Unix pipe. */
  start(args, env = {}) {
    const log = join(this.folder, `${++this.#started}.log`);
    const file = openSync(log, 'a');
    const child = spawn('wine', [this.program, ...args], {
      env: { ...this.env, ...env },
      stdio: ['ignore', file, file],
    });
    closeSync(file);
    const output = () => readFileSync(log, 'utf8');
    return { output, ended: once(child, 'exit').then(([code]) => ({ code, output: output() })) };
  }

  /** Ends every process of this prefix. */
  stop() {
    for (const flag of ['--kill', '--wait']) spawnSync('wineserver', [flag], { env: this.env });
  }
}
