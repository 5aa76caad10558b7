import { expect, test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { APP_FOLDER } from '../../scripts/launcher/index.js';
import { temporaryFolder } from './harness';

test.skip(process.platform !== 'linux' || process.arch !== 'x64', 'The fallback and apt exist only there.');

/** Runs code against a copy of the launcher whose Electron download fails, with shell scripts in place of commands. */
function offline(code: string, { env = {}, commands = {} } = {}) {
  const root = temporaryFolder();
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text, { mode: 0o755 });
  };
  cpSync(join(APP_FOLDER, 'scripts', 'launcher'), join(root, 'launcher'), { recursive: true });
  write('package.json', '{ "type": "module" }');
  write('node_modules/electron/package.json', '{}');
  write('node_modules/electron/install.js', 'throw new Error("no route")');
  const scripts = { npm: 'exit 1', 'apt-get': 'echo apt', 'dpkg-query': 'echo installed', ...commands };
  for (const [name, script] of Object.entries(scripts)) write(`bin/${name}`, `#!/bin/sh\n${script}\n`);
  write('main.js', `import { prepareElectron } from './launcher/index.js';\n${code}`);
  const { status, stdout, stderr } = spawnSync(process.execPath, ['main.js'], {
    cwd: root,
    env: { PATH: join(root, 'bin') + delimiter + process.env.PATH, XDG_CACHE_HOME: join(root, 'cache'), ...env },
    encoding: 'utf8',
  });
  return { status, stdout, stderr, cached: existsSync(join(root, 'cache', 'ringside', 'electron-33.2.1')) };
}

const PREPARE = 'console.log(await prepareElectron());';

test('a named binary comes first, and a wrong name is not passed over', () => {
  expect(offline(PREPARE, { env: { RINGSIDE_ELECTRON: process.execPath } })).toMatchObject({
    stdout: `${process.execPath}\n`,
    stderr: '',
  });
  expect(offline(PREPARE, { env: { RINGSIDE_ELECTRON: 'nowhere' } }).stderr).toContain(
    'names nowhere, which does not exist',
  );
});

test('the fallback can be forbidden', () => {
  const { status, stderr } = offline(PREPARE, { env: { RINGSIDE_NO_FALLBACK: '1' } });
  expect(status).toBe(1);
  expect(stderr).toContain('Electron could not be downloaded (Error: no route). Check the connection');
});

test('the fallback announces itself, and is refused if it is not the pinned one', () => {
  const { stderr, cached } = offline(PREPARE, { commands: { npm: 'echo other > binary.tgz' } });
  expect(stderr).toContain('Set RINGSIDE_NO_FALLBACK=1 to forbid this.');
  expect(stderr).toContain('does not match its checksum');
  expect(cached).toBe(false);
});

test('missing libraries are installed by root, and named to anyone else', () => {
  const commands = {
    'dpkg-query': 'case "$*" in *libnss3*|*libasound2*) ;; *) echo installed;; esac',
    'apt-cache': '[ "$2" = libasound2t64 ] && echo "Package: $2"',
    'apt-get': 'echo "apt-get $*"',
  };
  const as = (user: number) =>
    offline(`process.getuid = () => ${user}; ${PREPARE}`, { commands, env: { RINGSIDE_ELECTRON: process.execPath } });
  expect(as(0)).toMatchObject({ status: 0, stderr: expect.stringMatching(/apt-get install .* libnss3 libasound2t64/) });
  expect(as(1000)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('sudo apt-get install libnss3 libasound2t64'),
  });
});

test('a busy apt is waited for, and any other failure is not', () => {
  const installing = (apt: string) =>
    offline(`process.getuid = () => 0; ${PREPARE}`, {
      commands: { 'dpkg-query': 'true', 'apt-cache': 'true', 'apt-get': `[ $1 = --version ] && exec echo apt; ${apt}` },
      env: { RINGSIDE_ELECTRON: process.execPath },
    });
  const busyOnce = '[ -e $1.tried ] && exec echo "$1 done"; touch $1.tried; echo "E: Could not get lock" >&2; exit 100';
  expect(installing(busyOnce)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/using apt: waiting[^]*update done[^]*using apt: waiting[^]*install done/),
  });
  const { status, stderr } = installing('echo "E: No space left" >&2; exit 100');
  expect([status, stderr.includes('No space left'), stderr.includes('waiting')]).toEqual([1, true, false]);
});
