import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { runBaseline } from './baseline';
import type { Probe } from './size-probe';

const out = fileURLToPath(new URL('../out/bench', import.meta.url));

/** Each case gets a plain Node process, as a worker does, so that its peak memory is its own. */
function probe(structure: string, size: number): Probe {
  return JSON.parse(
    execFileSync(process.execPath, [`${out}/size-probe.js`, structure, `${size}`], { encoding: 'utf8' }),
  );
}

export async function run(): Promise<void> {
  const entry = fileURLToPath(new URL('size-probe.ts', import.meta.url));
  await build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr: entry, outDir: out, emptyOutDir: false },
  });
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
    const { rate, megabytes } = probe(structure, size);
    smallRing ??= rate;
    const times = rate / (baseline.trials / baseline.seconds);
    console.log(`| ${name} | ${times.toFixed(1)} | ${(smallRing / rate).toFixed(2)} | ${megabytes.toFixed(0)} |`);
  }
}
