// Times a stretch of a real task past its burn-in. Usage: size-probe ring N | torus SIDE | network DEGREE
import { createDesign, precisionMethod } from '../src/engine/experiment/design';
import { pointsOf } from '../src/engine/experiment/plan';
import type { Structure } from '../src/engine/experiment/schema';
import { modelOf, taskFor } from '../src/engine/experiment/task';
import { scheduleFor } from '../src/engine/sampling/schedule';
import { startTask } from '../src/engine/tasks/start';

export interface Probe {
  rate: number;
  megabytes: number;
}

const [kind, size] = [process.argv[2], Number(process.argv[3])];
const power = { kind: 'power' } as const;
const structure: Structure =
  kind === 'network'
    ? { kind: 'generated', family: 'scale-free', seed: 1 }
    : { kind: kind as 'ring' | 'torus', interaction: power, competition: power };
const design = createDesign({
  structure,
  values: kind === 'network' ? { n: [10_000], degree: [size] } : { n: [size], side: [size] },
  method: precisionMethod(1e-9),
});
const task = taskFor(design, [...pointsOf(design)][0]);
const job = startTask(task);
const trials = (): number => JSON.parse(job.checkpoint()).trials;
const { burnIn, interval } = scheduleFor(modelOf(task), 1e12);

let done = 0;
// Sampled, since the system's own peak starts from the parent's.
let peakBytes = 0;
const runPast = (goal: number): void => {
  while (done < goal) {
    for (let slice = 0; slice < 4; slice++) job.advance();
    done = trials();
    peakBytes = Math.max(peakBytes, process.memoryUsage.rss());
  }
};
runPast(Math.max(burnIn, 3e7));
const [start, before] = [performance.now(), done];
runPast(before + interval * Math.ceil(3e8 / interval));
const probe: Probe = {
  rate: (1000 * (done - before)) / (performance.now() - start),
  megabytes: peakBytes / 1e6,
};
console.log(JSON.stringify(probe));
