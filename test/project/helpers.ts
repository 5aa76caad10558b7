import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { processWorkers } from '../../src/cli/workers';
import { createDesign } from '../../src/engine/experiment/design';
import type { Design } from '../../src/engine/experiment/schema';
import { projectText } from '../../src/project/file/format';
import { createExperiment } from '../../src/project/project';
import { ProjectSession } from '../../src/project/session/session';

// These tests drive real processes, so they need `npm run build:cli`.
export const BIN = resolve('bin/ringside.js');
export const RUNNER = resolve('out/cli/runner.mjs');

export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ringside-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** About a hundredth of a second a point. */
export function quickDesign(costs = [0.1, 0.2, 0.3], changes: Partial<Design> = {}) {
  const method = { kind: 'paper', steps: 300, measured: 100, samples: 20 } as const;
  return createDesign({ values: { n: [12], mu: [0.02], cost: costs }, method, ...changes });
}

/** Far longer than any test waits. */
export function endlessDesign(costs = [0.1, 0.2]) {
  return createDesign({ values: { cost: costs }, method: { kind: 'paper', steps: 6000, measured: 100, samples: 1e8 } });
}

export function projectOf(...designs: Design[]) {
  return { experiments: designs.map((design, index) => createExperiment(`Study ${index + 1}`, design)), networks: {} };
}

export function writeProject(project, path = join(temporaryFolder(), 'study.ringside')) {
  writeFileSync(path, projectText(project));
  return path;
}

/** Real workers, with a record of what they were asked. */
export function watchedWorkers() {
  const starts = [];
  const spawnWorker = () => {
    const worker = processWorkers(RUNNER)();
    const post = (request) => {
      if (request.type === 'start') starts.push({ ...request, worker });
      worker.post(request);
    };
    return { ...worker, post };
  };
  return { starts, spawnWorker };
}

export async function openSession(path: string, options = {}) {
  const session = await ProjectSession.open(path, { spawnWorker: processWorkers(RUNNER), workers: 2, ...options });
  onTestFinished(() => session.close({ discard: true }));
  return session;
}

export async function runAll(session: ProjectSession) {
  const finished = new Promise((done) => session.onFinished(done));
  await session.apply({ type: 'run', ids: session.project.experiments.map(({ id }) => id) });
  return finished;
}

export function start(command: string, args: string[], options = {}) {
  const child = spawn(command, args, { ...options, stdio: 'pipe' });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (data) => (output[name] += data));
  // Workers inherit standard error, so 'close' also waits for every one of them to be gone.
  const ended = once(child, 'close').then(([code, signal]) => ({ code, signal, ...output }));
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, output, ended };
}

export const faultModule = (name: string) => new URL(`../faults/${name}.mjs`, import.meta.url).href;

/** A run that is stopped after a worker's `slices` slices, and killed at that `step` of the save that follows. */
export function killedRun(path: string, slices: number, step: number) {
  const NODE_OPTIONS = `--import=${faultModule('killed-run')}`;
  const env = { ...process.env, NODE_OPTIONS, SLICES: String(slices), STEP: String(step) };
  return start(process.execPath, [RUNNER, 'run', path, '--workers', '1'], { env }).ended;
}

export const startRingside = (...args: string[]) => start(process.execPath, [BIN, ...args], { cwd: tmpdir() });
export const ringside = (...args: string[]) => startRingside(...args).ended;

export async function ringsideJson(...args: string[]) {
  const { code, stdout, stderr } = await ringside(...args, '--json');
  if (code !== 0) throw new Error(`Exit code ${code}: ${stderr}`);
  return JSON.parse(stdout);
}

export const PATIENCE = { timeout: 90_000, interval: 20 };
