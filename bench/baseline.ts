import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export interface RingPoint {
  n: number;
  alpha: number;
  beta: number;
  cost: number;
  omega: number;
  mu: number;
}

export interface Timing {
  standardError: number;
  trials: number;
  seconds: number;
}

const programs = new Map<string, string>();

/** The path of one of the C programs in this folder, built with every optimisation. */
export function compiled(name: string): string {
  if (!programs.has(name)) {
    mkdirSync(new URL('../out/bench', import.meta.url), { recursive: true });
    const [source, program] = [`${name}.c`, `../out/bench/${name}`].map((path) =>
      fileURLToPath(new URL(path, import.meta.url)),
    );
    execFileSync('gcc', ['-O3', '-march=native', '-ffast-math', source, '-lm', '-o', program]);
    programs.set(name, program);
  }
  return programs.get(name)!;
}

/** The direct C simulator on the paper's protocol, with fewer samples: its efficiency does not depend on how many. */
export function runBaseline({ n, alpha, beta, cost, omega, mu }: RingPoint, samples: number, seed: number): Timing {
  const words = [n, alpha, beta, cost, omega, mu, 6000, 100, samples, seed].map((value) =>
    value === Infinity ? 'inf' : `${value}`,
  );
  const [, standardError, rate] = execFileSync(compiled('direct'), words, { encoding: 'utf8' }).split(' ').map(Number);
  const trials = samples * 6000 * n;
  return { standardError, trials, seconds: trials / rate };
}
