import { createDesign } from '../src/engine/experiment/design';
import { pointsOf } from '../src/engine/experiment/plan';
import type { Design } from '../src/engine/experiment/schema';
import { taskFor } from '../src/engine/experiment/task';
import { startTask } from '../src/engine/tasks/start';
import { powerLawRing, type Population } from '../src/engine/model/model';
import type { GeneratorName } from '../src/engine/structures';
import { runToEnd } from '../src/engine/tasks/job';
import { populationTheory } from '../src/engine/theory/theory';

const CROSSING = { kind: 'threshold', definition: 'crossing', width: 0.01 } as const;
const NETWORK = { kind: 'generated', family: 'small-world', seed: 1 } as const;

function exact(changes: Partial<Design>): () => unknown {
  const design = createDesign({ method: { kind: 'exact' }, ...changes });
  const [point] = pointsOf(design);
  return () => runToEnd(startTask(taskFor(design, point)));
}

function theory(population: Population): () => unknown {
  return () => populationTheory(population, 0.001);
}

function network(generator: GeneratorName): Population {
  return { kind: 'generated', generator, size: 1000, side: 0, degree: 4, rewiring: 0.1, seed: 1 };
}

const CASES: [name: string, work: () => unknown][] = [
  ['Exact abundance, ring of 16, ω = 0.02', exact({ values: { n: [16] } })],
  ['Exact abundance, ring of 16, ω = 1000', exact({ values: { n: [16], omega: [1000] } })],
  ['Exact crossing, ring of 16, ω = 5', exact({ values: { n: [16], omega: [5] }, question: CROSSING })],
  ['Exact abundance, network of 16, ω = 5', exact({ values: { n: [16], omega: [5] }, structure: NETWORK })],
  [
    'Exact crossing, network of 16, ω = 5',
    exact({ values: { n: [16], omega: [5] }, structure: NETWORK, question: CROSSING }),
  ],
  [
    'Exact fixation, ring of 1,000,000, β = ∞',
    exact({ values: { n: [1e6], beta: [Infinity] }, question: { kind: 'fixation' } }),
  ],
  ['Theory, ring of 99,991 (a prime)', theory(powerLawRing(99_991, 2, 3))],
  ['Theory, ring of 999,983 (a prime)', theory(powerLawRing(999_983, 2, 3))],
  ['Theory, scale-free network of 1,000', theory(network('scale-free'))],
  ['Theory, small-world network of 1,000', theory(network('small-world'))],
];

/** The time of the exact solvers and the formulas at their size limits. */
export async function run(): Promise<void> {
  console.log('| case | CPU seconds | × the first |\n| --- | --- | --- |');
  let first: number | undefined;
  for (const [name, work] of CASES) {
    const start = process.cpuUsage();
    work();
    const seconds = process.cpuUsage(start).user / 1e6;
    first ??= seconds;
    console.log(`| ${name} | ${seconds.toFixed(1)} | ${(seconds / first).toFixed(1)} |`);
  }
}
