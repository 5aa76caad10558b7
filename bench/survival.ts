import { CURVES, curveCoverage } from '../test/audit/survival-curves';
import { modelCoverage, referenceDesign } from '../test/audit/survival-models';
import { firstTask } from '../test/course/helpers';
import { reference, solve } from '../test/engine/cases';

const SEEDS = Number(process.env.SEEDS ?? 2000);
const MODELS = Number(process.env.MODELS ?? 300);
/** In units of the transition's own width, over which the log odds change by about 1. */
const WIDTHS = [16, 4, 1, 0.25];
/** For each row of lattice.json: from, to and width. */
const LATTICE_SEARCHES = [
  [1, 2, 0.005],
  [0, 0.1, 0.001],
  [3, 5, 0.02],
];

const percent = (part: number): string => `${(100 * part).toFixed(1)}%`;

export async function run(): Promise<void> {
  console.log(`Coverage and mean runs over ${SEEDS} seeds, by the width asked for over that of the transition.\n`);
  console.log(`| chance of extinction | ${WIDTHS.join(' | ')} |\n| --- |${' --- |'.repeat(WIDTHS.length)}`);
  for (const name of SEEDS > 0 ? Object.keys(CURVES) : []) {
    const cells = curveCoverage(name, [0.0005, 0.005], WIDTHS, SEEDS);
    console.log(
      `| ${name} | ${cells.map(({ covered, runs }) => `${percent(covered)}, ${Math.round(runs)}`).join(' | ')} |`,
    );
  }

  const { intervals, covered, denied } = modelCoverage(MODELS, 3e7);
  console.log(
    `\n${MODELS} random small models with one threshold, and up to 10,000 runs each: ${covered} of ${intervals}`,
  );
  console.log(
    `intervals hold the exact value (${percent(covered / intervals)}); ${denied} searches denied that there is one.\n`,
  );

  console.log('| reference | 95% interval | runs | processor seconds |\n| --- | --- | --- | --- |');
  for (const [index, row] of reference('lattice').survival.entries()) {
    const [from, to, width] = LATTICE_SEARCHES[index];
    const before = process.cpuUsage();
    const { low, high, samples } = solve(firstTask(referenceDesign(row, from, to, width)));
    const seconds = (process.cpuUsage(before).user / 1e6).toFixed(0);
    const verdict = low <= row.threshold + 2 * row.standardError && high >= row.threshold - 2 * row.standardError;
    const interval = `${low.toFixed(5)} to ${high.toFixed(5)}${verdict ? '' : ': MISSES'}`;
    console.log(`| ${row.vary} = ${row.threshold} ± ${row.standardError} | ${interval} | ${samples} | ${seconds} |`);
  }
}
