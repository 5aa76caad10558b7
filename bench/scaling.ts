import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import type { Design } from '../src/engine/experiment/schema';
import { projectText } from '../src/project/file/format';
import { createExperiment } from '../src/project/project';
import { RUNNER, sweepDesign, withProjectPath } from './sweep';

/** One worker and two take turns, so that a slow spell of the machine falls on both. */
const TURNS = 5;

interface Sample {
  runner: number;
  worker: number;
}

/** Resident megabytes of a process and of the largest of its children. */
function memoryOf(pid: number): Sample {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' });
  const rows = table.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const largest = (column: number): number =>
    Math.max(0, ...rows.filter((row) => row[column] === pid).map((row) => row[2] / 1024));
  return { runner: largest(0), worker: largest(1) };
}

/** The whole command, from its start to its last save. */
function runCommand(design: Design, workers: number, samples?: Sample[]): Promise<number> {
  return withProjectPath(async (path) => {
    await writeFile(path, projectText({ experiments: [createExperiment('Sweep', design)], networks: {} }));
    const started = performance.now();
    const child = spawn(process.execPath, [RUNNER, 'run', path, '--workers', String(workers)], { stdio: 'ignore' });
    const timer = setInterval(() => samples?.push(memoryOf(child.pid as number)), 500);
    const [code] = await once(child, 'exit');
    clearInterval(timer);
    if (code !== 0) throw new Error(`The run ended with code ${code}.`);
    return (performance.now() - started) / 1000;
  });
}

async function workers(): Promise<void> {
  const sweep = sweepDesign(4, 10, { method: { kind: 'paper', steps: 6000, measured: 100, samples: 100 } });
  console.log(
    '| 40 points, the whole command | one worker | two workers | ratio (target 1.8) |\n| --- | --- | --- | --- |',
  );
  const show = (name: string, one: number, two: number): void =>
    console.log(`| ${name} | ${one.toFixed(1)} s | ${two.toFixed(1)} s | ${(one / two).toFixed(2)} |`);
  let [allOne, allTwo] = [0, 0];
  for (let turn = 1; turn <= TURNS; turn++) {
    const [one, two] = [await runCommand(sweep, 1), await runCommand(sweep, 2)];
    show(`turn ${turn}`, one, two);
    allOne += one;
    allTwo += two;
  }
  show('all', allOne, allTwo);
  console.log();
}

export async function memory(): Promise<void> {
  const samples: Sample[] = [];
  const many = sweepDesign(100, 100, {
    values: { n: [16], mu: [0.05] },
    method: { kind: 'paper', steps: 200, measured: 100, samples: 4 },
  });
  const seconds = await runCommand(many, 2, samples);
  console.log(
    `| 10,000 points in ${seconds.toFixed(0)} s: peak memory | first quarter | second | third | last | last ÷ second |`,
  );
  console.log('| --- | --- | --- | --- | --- | --- |');
  for (const name of ['runner', 'worker'] as const) {
    const peaks = [0, 1, 2, 3].map((quarter) =>
      Math.max(
        ...samples
          .slice((quarter * samples.length) / 4, ((quarter + 1) * samples.length) / 4)
          .map((each) => each[name]),
      ),
    );
    const cells = peaks.map((peak) => `${peak.toFixed(0)} MB`).join(' | ');
    console.log(`| ${name} | ${cells} | ${(peaks[3] / peaks[1]).toFixed(2)} |`);
  }
}

export async function run(): Promise<void> {
  await workers();
  await memory();
}
