import { ENGINE_VERSION } from '../src/engine/version';
import { COVERAGE_CASES, coverageOf } from '../test/engine/coverage';
import { LARGE_CASES } from '../test/engine/large-cases';

/** Seeds for each case. With 500, a true 95% strays outside 92 to 98% about once in 600 times. */
const SEEDS = Number(process.env.SEEDS ?? 500);

export async function run(): Promise<void> {
  console.log(`Engine ${ENGINE_VERSION}, seeds 1 to ${SEEDS}.\n`);
  console.log('| case | exact value | covered | 92 to 98% |\n| --- | --- | --- | --- |');
  for (const example of [...COVERAGE_CASES, ...LARGE_CASES]) {
    const exact = 'truth' in example ? example.truth() : example.exact;
    const covered = coverageOf({ ...example, exact }, SEEDS);
    const verdict = covered >= 0.92 && covered <= 0.98 ? 'yes' : 'NO';
    console.log(`| ${example.name} | ${exact.toPrecision(4)} | ${(100 * covered).toFixed(1)}% | ${verdict} |`);
  }
}
