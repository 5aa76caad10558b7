// Runs the command line on Windows' own Node under Wine, through the faults of that system, and compares with Linux.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { APP_FOLDER } from './launcher/index.js';
import { until } from './slurm/local-cluster.js';
import { WindowsNode, windowsPath } from './wine/windows-node.js';

const bin = join(APP_FOLDER, 'bin', 'ringside.js');
const scratch = mkdtempSync(join(tmpdir(), 'ringside-windows-'));
const folder = join(scratch, 'Mes études à Zürich');
const project = join(folder, 'α sweep é.ringside');
const twin = join(scratch, 'linux.ringside');
const exported = join(folder, 'résultats finaux');
const windows = new WindowsNode(join(scratch, 'wine'));

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const contentsOf = (path) => readdirSync(path).map((name) => [name, readFileSync(join(path, name), 'latin1')]);
const onLinux = (...args) => execFileSync(process.execPath, [bin, ...args], { stdio: 'pipe' });
const startRun = (env) => windows.start([windowsPath(bin), 'run', windowsPath(project), '--workers', '2'], env);
const exportTables = (...flags) =>
  windows.start([windowsPath(bin), 'export', ...[project, exported].map(windowsPath), '--format', 'none', ...flags]);

async function expectEnd({ ended }, expectedCode, text) {
  const { code, output } = await ended;
  assert.equal(code, expectedCode, output);
  assert.match(output, text);
}

/** libuv's UV_FS_O_EXLOCK: shares the file with nobody, as a spreadsheet does. */
const EXCLUSIVE = 0x10000000;

/** Has another Windows program open a file for reading, as a scanner does. Gives a function that lets go. */
async function hold(path, flags = 0) {
  const sign = join(scratch, 'holding');
  writeFileSync(sign, '');
  const code = `fs.openSync(process.argv[1], ${flags}); console.log('open');
    setInterval(() => fs.existsSync(process.argv[2]) || process.exit(), 50)`;
  const holder = windows.start(['-e', code, windowsPath(path), windowsPath(sign)]);
  await until('the file to be held', () => holder.output().includes('open'));
  return () => (rmSync(sign), holder.ended);
}

/** The paper's protocol comes first: its fixed length makes sure that a checkpoint is left at the kill. */
async function writeStudy() {
  mkdirSync(folder);
  await expectEnd(windows.start([windowsPath(bin), 'new', 'quick-start', windowsPath(project)]), 0, /Wrote/);
  const document = readJson(project);
  const [first] = document.experiments;
  const values = { n: [24], beta: [2.3], omega: [0.02, 1.3], mu: [0.01], cost: [0.1, 0.4] };
  const designs = [
    { values: { ...values, n: [128] }, method: { kind: 'paper', steps: 6000, measured: 100, samples: 30 } },
    { method: { ...first.design.method, standardError: 0.01 } },
    { question: { kind: 'threshold', definition: 'crossing', width: 0.05 } },
  ];
  const common = { ...first.design, values, extraCosts: [], question: { kind: 'abundance', reference: 'half' } };
  document.experiments = designs.map((design, index) => ({
    ...first,
    id: `${first.id}${index}`,
    name: `Étude ${index + 1}`,
    design: { ...common, ...design },
  }));
  writeFileSync(project, JSON.stringify(document));
  copyFileSync(project, twin);
}

async function lockAndKill() {
  const stall = join(APP_FOLDER, 'test', 'faults', 'stalled-run.mjs');
  const run = startRun({ NODE_OPTIONS: `--import=file:///Z:${encodeURI(stall)}` });
  await until('a checkpoint', () => Object.keys(readJson(project).experiments[0].checkpoints).length > 0);
  await expectEnd(startRun(), 2, /in use by another Ringside/);
  console.log('A project that is running is refused to a second run.');

  const lock = join(folder, '.α sweep é.ringside.lock');
  const { pid } = readJson(lock);
  await expectEnd(windows.start(['-p', `process.kill(${pid}, 'SIGKILL') && process.platform`]), 0, /win32/);
  // Wine gives a killed process the exit code 0, so the lock left behind is the proof.
  await run.ended;
  assert.equal(readJson(lock).pid, pid);
}

async function finishWhileHeld() {
  const letGo = await hold(project);
  const before = readFileSync(project, 'utf8');
  const run = startRun();
  await until('the run to end while its file is held', () => /waiting up to/.test(run.output()));
  assert.equal(readFileSync(project, 'utf8'), before, 'The hold did not keep the file from being replaced.');
  await letGo();
  await expectEnd(run, 0, /open in another program. The run goes on[^]*\b(\d+) of \1 points done/);
  console.log('After a kill the run went on, computed every point while its file was held, and then saved.');
}

async function compareExports() {
  await expectEnd(exportTables(), 0, /points\.csv/);
  onLinux('run', twin);
  onLinux('export', twin, join(scratch, 'linux'), '--format', 'none');
  for (const table of ['points.csv', 'thresholds.csv']) {
    const expected = readFileSync(join(scratch, 'linux', table));
    assert.match(expected.toString(), /Étude 1[^]*Étude 3/);
    assert.ok(readFileSync(join(exported, table)).equals(expected), `${table} differs.`);
  }
  console.log('The CSVs are byte-identical to those of an unbroken run on Linux.');

  const before = contentsOf(exported);
  const letGo = await hold(join(exported, 'methods.txt'), EXCLUSIVE);
  await expectEnd(exportTables('--csv', 'semicolon'), 1, /methods\.txt.*open in another program/);
  await letGo();
  assert.deepEqual(contentsOf(exported), before);
  console.log('An export that met a held file left the folder as it was.');
}

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
process.on('exit', (code) => {
  windows.stop();
  if (code === 0) rmSync(scratch, { recursive: true });
  else console.error(`The logs are kept in ${windows.folder}`);
});
await windows.prepare();
await writeStudy();
await lockAndKill();
await finishWhileHeld();
await compareExports();
