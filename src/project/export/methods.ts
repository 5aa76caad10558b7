import { definitionOf, hasThresholds } from '../../engine/analysis/thresholds';
import { isExact } from '../../engine/ensemble/origin';
import { hasBand, isPaperModel, isSearch, parametersOf } from '../../engine/experiment/design';
import { distinctKeysOf } from '../../engine/experiment/plan';
import { isConverged, type Result } from '../../engine/experiment/result';
import type { Design } from '../../engine/experiment/schema';
import { networksOf, type Networks } from '../../engine/experiment/task';
import { isWritten } from '../../engine/games';
import { solverOf } from '../../engine/questions';
import { BAND } from '../../engine/questions/wording';
import { listText } from '../../engine/wording/list';
import manifest from '../../../package.json' with { type: 'json' };
import { importSentences } from '../import/methods-text';
import type { Experiment } from '../project';
import { counted } from '../wording';
import { plainText } from './markup';
import { modelText } from './model-text';
import { countText } from '../../engine/wording/rounding';

const PAPER = 'Bahk, Baek and Jeong (2019)';

export const BIBTEX = `@article{bahk2019longrange,
  author        = {Bahk, Jiwon and Baek, Seung Ki and Jeong, Hyeong-Chai},
  title         = {Long-range prisoner's dilemma game on a cycle},
  journal       = {Physical Review E},
  volume        = {99},
  pages         = {012410},
  year          = {2019},
  doi           = {10.1103/PhysRevE.99.012410},
  eprint        = {1812.10639},
  archivePrefix = {arXiv}
}
`;

/** A game of the user's own owes the paper nothing unless it has its kernels. */
function openingText(design: Design): string {
  const usesKernels = parametersOf(design).some((id) => id === 'alpha' || id === 'beta');
  if (isWritten(design.game) && !usesKernels) return 'We studied an evolutionary game in a structured population.';
  return `We studied ${isPaperModel({ ...design, selection: undefined }) ? '' : 'an extension of '}the model of ${PAPER}.`;
}

function bracketText(design: Design): string {
  const isFixation = definitionOf(design) === 'fixation';
  const reference = hasBand(design) ? `the reference band, ${BAND}` : isFixation ? '0' : '1/2';
  const name = hasBand(design) ? 'calibrated threshold' : isFixation ? 'fixation threshold' : 'crossing';
  const measured = `${isFixation ? 'ρ_C − ρ_D' : 'x_C'}${isExact(design) ? '' : ' ± one standard error'}`;
  return `The ${name} was bracketed by c_min, the largest cost at and below which ${measured} lay wholly above ${reference}, and c_max, the smallest at and above which it lay wholly below.`;
}

function caveats(results: Result[], planned: number): string[] {
  const isInDoubt = ({ flags }: Result): boolean => flags.includes('doubtful-error');
  const share = (count: number, what: string): string[] =>
    count === 0 ? [] : [`${countText(count)} of ${countText(planned)} points ${what}.`];
  return [
    ...share(planned - results.length, 'had no result when this was written'),
    ...share(results.filter((result) => !isConverged(result) && !isInDoubt(result)).length, 'did not converge'),
    ...share(
      results.filter(isInDoubt).length,
      'had an error bar that makes no allowance for rare events, and may be too small',
    ),
    ...share(
      results.filter(({ flags }) => flags.includes('effort-limit')).length,
      'stopped at the effort limit, short of the precision sought',
    ),
    ...share(
      results.filter(({ flags }) => flags.includes('few-networks')).length,
      'fell short of the precision sought because of the scatter between the networks',
    ),
  ];
}

function engineText(results: Result[]): string {
  const counts = new Map<number, number>();
  for (const { engine } of results) counts.set(engine, (counts.get(engine) ?? 0) + 1);
  const versions = [...counts].sort(([a], [b]) => a - b);
  const used = versions.map(([engine, count]) =>
    versions.length > 1 ? `${engine} for ${counted(count, 'point')}` : `${engine}`,
  );
  const begun = results.filter(({ begunWith }) => begunWith !== undefined);
  const continued =
    begun.length > 0 ? `; version ${begun[0].begunWith} began ${countText(begun.length)} of the later ones` : '';
  return `engine version ${listText(used)}${continued}`;
}

function softwareText({ method }: Design, results: Result[]): string {
  const program = `Ringside ${manifest.version} (${engineText(results)})`;
  const trials = results.reduce((sum, result) => sum + result.trials, 0);
  if (method.kind === 'exact' || trials === 0) return `Calculations used ${program}.`;
  const seeds = listText([...new Set(results.map(({ seed }) => String(seed)))]);
  return `Simulations used ${program} with seed ${seeds}, and took ${countText(trials)} trials in all.`;
}

/** A methods paragraph about the results that an experiment holds, not those that it plans, in the notation of labels. */
export function methodsMarkup({ design, results: held }: Experiment, networks: Networks = {}): string {
  const keys = distinctKeysOf(design);
  const results = keys.flatMap((key) => held[key] ?? []);
  if (results.length === 0) return 'This experiment has not run, so there are no methods to describe.';
  return [
    openingText(design),
    modelText(design, networks),
    ...importSentences(networksOf(design).map((id) => networks[id])),
    solverOf(design).methodsText(design, results),
    ...(!isSearch(design) && hasThresholds(design) ? [bracketText(design)] : []),
    ...caveats(results, keys.length),
    softwareText(design, results),
  ].join(' ');
}

export function methodsText(experiment: Experiment, networks?: Networks): string {
  return plainText(methodsMarkup(experiment, networks));
}
