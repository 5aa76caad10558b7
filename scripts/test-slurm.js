// Runs a cluster folder on real Slurm, cancels one job midway, submits again, merges, and compares with a local run.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { hasSlurm, LocalCluster, PARTITION, SLURM_PACKAGES, until } from './slurm/local-cluster.js';

if (!hasSlurm() || process.getuid?.() !== 0) {
  console.error(`This test starts Slurm, so it needs root and: apt-get install ${SLURM_PACKAGES.join(' ')}`);
  process.exit(1);
}

const bin = fileURLToPath(new URL('../bin/ringside.js', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'ringside-slurm-'));
const at = (...parts) => join(scratch, ...parts);
const text = (...parts) => (existsSync(at(...parts)) ? readFileSync(at(...parts), 'utf8') : '');
const ringside = (...args) => JSON.parse(execFileSync(process.execPath, [bin, ...args, '--json'], { cwd: scratch }));
const FOLDER = 'étude on the cluster';

/** The paper's protocol has a fixed length: several slices of work a point. */
function writeStudy() {
  ringside('new', 'quick-start', 'study.ringside');
  const project = JSON.parse(text('study.ringside'));
  Object.assign(project.experiments[0].design, {
    values: { n: [128], beta: [2, 3], omega: [0.02], mu: [0.001], cost: [0.1, 0.2, 0.3, 0.4] },
    extraCosts: [],
    question: { kind: 'abundance', reference: 'half' },
    method: { kind: 'paper', steps: 6000, measured: 100, samples: 60 },
  });
  writeFileSync(at('study.ringside'), JSON.stringify(project));
  copyFileSync(at('study.ringside'), at('local.ringside'));
}

async function test(cluster) {
  writeStudy();
  ringside('cluster', 'study.ringside', FOLDER, '--jobs', '2', '--cores', '2', '--partition', PARTITION);
  const submit = (...flags) => cluster.run('sbatch', ['--parsable', ...flags, 'job.sh'], at(FOLDER));
  const shard = () => JSON.parse(text(FOLDER, 'results', 'shard-0-of-2.ringside')).experiments[0];
  await cluster.start();

  const stall = new URL('../test/faults/stalled-run.mjs', import.meta.url);
  const job = submit('--array=0', `--export=ALL,NODE_OPTIONS=--import=${stall}`);
  submit('--array=1');
  await until('the first job to make progress', () => /stands still/.test(text(FOLDER, 'job-0.log')));
  cluster.run('scancel', [`${job}_0`]);
  await cluster.drain();
  assert.match(text(FOLDER, 'job-0.log'), /Running 4 points on 2 cores[^]*SIGTERM[^]*Run the same command again/);
  assert.ok(Object.keys(shard().checkpoints).length > 0, 'The cancelled job saved no checkpoint.');
  const partial = ringside('merge', 'study.ringside', FOLDER);
  assert.equal(partial.missing, 4);
  console.log(`Cancelled one job: it saved its checkpoints, and ${partial.missing} points are missing.`);

  submit();
  await cluster.drain();
  const whole = ringside('merge', 'study.ringside', FOLDER);
  assert.deepEqual([whole.added, whole.missing], [partial.missing, 0]);

  ringside('run', 'local.ringside');
  for (const name of ['study', 'local']) ringside('export', `${name}.ringside`, name, '--format', 'none');
  assert.equal(text('local', 'points.csv').trim().split('\n').length, 9);
  for (const table of ['points.csv', 'thresholds.csv'])
    assert.ok(readFileSync(at('study', table)).equals(readFileSync(at('local', table))), `${table} differs.`);
  console.log('Submitted again and merged: the CSVs are byte-identical to those of a local run.');
}

// munged runs as its own user and has to reach its folder.
chmodSync(scratch, 0o755);
const cluster = new LocalCluster(at('slurm'));
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => cluster.stop().then(() => process.exit(1)));
try {
  await test(cluster);
} catch (error) {
  console.error(error, `\nThe logs are kept in ${scratch}`);
  process.exitCode = 1;
} finally {
  await cluster.stop();
}
if (!process.exitCode) rmSync(scratch, { recursive: true });
