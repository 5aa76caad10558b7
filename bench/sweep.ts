import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { processWorkers } from '../src/cli/workers';
import { createDesign } from '../src/engine/experiment/design';
import type { Design } from '../src/engine/experiment/schema';

export const RUNNER = fileURLToPath(new URL('../out/cli/runner.mjs', import.meta.url));
export const spawnWorker = processWorkers(RUNNER);

/** A grid of `exponents` curves of `costs` points each. */
export function sweepDesign(exponents: number, costs: number, changes: Partial<Design> = {}): Design {
  const steps = (count: number, from: number, width: number): number[] =>
    Array.from({ length: count }, (_, index) => Number((from + (width * index) / count).toFixed(6)));
  const values = { beta: steps(exponents, 1, 5), cost: steps(costs, 0, 0.5), ...changes.values };
  return createDesign({ families: [{ kind: 'equal' }], ...changes, values });
}

export async function withProjectPath<Outcome>(use: (path: string) => Promise<Outcome>): Promise<Outcome> {
  const folder = await mkdtemp(join(tmpdir(), 'ringside-bench-'));
  try {
    return await use(join(folder, 'bench.ringside'));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
