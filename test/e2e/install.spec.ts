import { chromium, expect, test } from '@playwright/test';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { APP_FOLDER } from '../../scripts/launcher/index.js';
import { temporaryFolder } from './harness';
import { readJson, tablesIn } from './harness/projects';

test.skip(process.platform === 'win32', 'npm and its commands are batch files there, which these tests cannot start.');
test.setTimeout(600_000);

/** A user's shell: nothing from the `npm test` around us, and no Electron picked beforehand. */
const environment = () =>
  Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle)_|npm_config_local_prefix|RINGSIDE_ELECTRON$)/.test(name),
    ),
  );

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, env: environment(), encoding: 'utf8', stdio: 'pipe' });

/** A repository of the files as they are now, committed or not. */
function cloneOfCheckout() {
  const clone = temporaryFolder();
  for (const file of run(APP_FOLDER, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split(
    '\0',
  )) {
    if (file && existsSync(join(APP_FOLDER, file))) cpSync(join(APP_FOLDER, file), join(clone, file));
  }
  run(clone, 'git', 'init', '--quiet');
  run(clone, 'git', 'add', '--all');
  const author = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'].flatMap((pair) => [
    '-c',
    pair,
  ]);
  run(clone, 'git', ...author, 'commit', '--quiet', '--message=Snapshot');
  return clone;
}

function tarball() {
  const folder = temporaryFolder();
  run(APP_FOLDER, 'npm', 'pack', '--ignore-scripts', `--pack-destination=${folder}`);
  return join(folder, readdirSync(folder)[0]);
}

async function expectWindowToShow(command: string, folder: string, text: string) {
  const userData = temporaryFolder();
  const env = { ...environment(), RINGSIDE_ELECTRON_FLAGS: `--remote-debugging-port=0 --user-data-dir=${userData}` };
  const app = spawn(command, ['app', 'study.ringside'], { cwd: folder, env, stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(app, 'exit');
  let log = '';
  app.stderr.on('data', (chunk) => (log += chunk));
  try {
    await expect.poll(() => log, { timeout: 120_000 }).toContain('DevTools listening');
    const [context] = (await chromium.connectOverCDP(log.match(/ws:\S+/)[0])).contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await expect(page.getByText(text).first()).toBeVisible();
  } finally {
    app.kill();
    await exited;
  }
}

function shortenQuickStart(path: string) {
  const project = readJson(path);
  const { design } = project.experiments[0];
  Object.assign(design, { values: { ...design.values, n: [16], mu: [0.01], cost: [0.05, 0.5] }, extraCosts: [] });
  design.method.standardError = 0.01;
  writeFileSync(path, JSON.stringify(project));
}

// Both install the same files, so one run of the preset in full is enough.
const SOURCES = [
  { name: 'the tarball', source: tarball, shorten: false },
  { name: 'a git clone', source: () => `git+${pathToFileURL(cloneOfCheckout())}`, shorten: true },
];

for (const { name, source, shorten } of SOURCES) {
  test(`installing ${name} gives a command that runs, exports and opens the app`, async () => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'package.json'), '{}');
    run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source());
    const command = join(folder, 'node_modules', '.bin', 'ringside');

    run(folder, command, 'new', 'quick-start', 'study.ringside');
    if (shorten) shortenQuickStart(join(folder, 'study.ringside'));
    run(folder, command, 'run', 'study.ringside');
    run(folder, command, 'export', 'study.ringside', 'results', '--format', 'png,svg,pdf');

    const results = join(folder, 'results');
    expect(tablesIn(results)['thresholds.csv'].trim().split('\n')).toHaveLength(1 + 5);
    for (const [extension, mark] of Object.entries({ png: 'IDAT', svg: '<text', pdf: 'FontFile' })) {
      const figure = readdirSync(results, { recursive: true }).find((file) => file.endsWith(`.${extension}`));
      expect(readFileSync(join(results, figure), 'latin1')).toContain(mark);
    }
    await expectWindowToShow(command, folder, 'Finished');
  });
}
