import { runBaseline } from './baseline';
import { probeOf } from './probes';
import type { Probe } from './size-probe';

export async function run(): Promise<void> {
  const probe = await probeOf<Probe>('size-probe');
  const baseline = runBaseline({ n: 128, alpha: 2, beta: 2, cost: 0.2, omega: 0.02, mu: 0.001 }, 30, 1);
  const cases: [string, string, number][] = [
    ['ring, N = 128', 'ring', 128],
    ['ring, N = 100,000', 'ring', 1e5],
    ['ring, N = 1,000,000', 'ring', 1e6],
    ['torus, 100 × 100', 'torus', 100],
    ['scale-free, 10,000 sites, 20,000 edges', 'network', 4],
    ['scale-free, 10,000 sites, 200,000 edges', 'network', 40],
    ['scale-free, 10,000 sites, 1,000,000 edges', 'network', 200],
  ];
  console.log('| ω = 0.02, estimator included | trials/s, × baseline | cost of a trial, × N = 128 | peak memory, MB |');
  console.log('| --- | --- | --- | --- |');
  let smallRing: number | undefined;
  for (const [name, structure, size] of cases) {
    const { rate, megabytes } = probe(structure, `${size}`);
    smallRing ??= rate;
    const times = rate / (baseline.trials / baseline.seconds);
    console.log(`| ${name} | ${times.toFixed(1)} | ${(smallRing / rate).toFixed(2)} | ${megabytes.toFixed(0)} |`);
  }
}
