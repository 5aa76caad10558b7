import { definitionOf, hasThresholds } from '../../engine/analysis/thresholds';
import { hasBand, isPaperModel } from '../../engine/experiment/design';
import { distinctKeysOf } from '../../engine/experiment/plan';
import { isConverged, type Result } from '../../engine/experiment/result';
import type { Design, ThresholdQuestion } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import { CHAINS } from '../../engine/sampling/schedule';
import manifest from '../../../package.json' with { type: 'json' };
import type { Experiment } from '../project';
import { plainText } from './markup';
import { listText, modelText } from './model-text';
import { countText, roundedTo, valueText } from '../../engine/wording/rounding';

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

const LONG_RUNS = `${CHAINS} independent chains, half started from all cooperators and half from all defectors, after a burn-in`;
const CONTROLS =
  'control variates made from the expected one-trial change of the population, whose stationary mean is zero';
const BAND = 'the abundance for nearest neighbours (α = β = ∞) at c = 1/2 and the same N, ω and μ';

function rangeText(values: number[], format: (value: number) => string): string {
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))].map(format);
  return least === most ? least : `${least} to ${most}`;
}

const errorText = (error: number): string => (error < 1e-6 ? error.toExponential(1) : roundedTo(error, error));

function abundanceText({ method }: Design, all: Result[]): string {
  if (method.kind === 'exact')
    return 'The abundance of cooperators x_C was computed from the stationary distribution of the full Markov chain, without sampling.';
  const results = all.filter((result) => result.kind === 'abundance');
  const errors = `Standard errors were ${rangeText(
    results.map(({ standardError }) => standardError),
    errorText,
  )}.`;
  const samples = rangeText(
    results.map((result) => result.samples),
    countText,
  );
  if (method.kind === 'paper') {
    return `The abundance of cooperators x_C was averaged over the last ${countText(method.measured)} of ${countText(method.steps)} steps in each of ${samples} independent runs, started from fair coin flips. ${errors}`;
  }
  const controlled = results.filter(({ estimator }) => estimator === 'control-variates').length;
  const where =
    controlled === results.length ? 'We' : `At ${countText(controlled)} of ${countText(results.length)} points we`;
  const rare =
    method.rareStandardError === undefined ? '' : ` (${valueText(method.rareStandardError)} where x_C < 0.05)`;
  return [
    `The abundance of cooperators x_C was averaged over ${LONG_RUNS}.`,
    `Sampling aimed at a standard error of at most ${valueText(method.standardError)}${rare}, estimated from batch means (${samples} batches a point).`,
    ...(controlled > 0 ? [`${where} reduced the variance with ${CONTROLS}, and took errors by jackknife.`] : []),
    errors,
  ].join(' ');
}

function fixationText({ method }: Design, all: Result[]): string {
  const subject = 'The fixation probabilities ρ_C and ρ_D of one mutant at a random site';
  if (method.kind === 'exact') return `${subject} were computed exactly from the Markov chain, without sampling.`;
  const attempts = all.flatMap((result) =>
    result.kind === 'fixation' ? [result.cooperator.attempts, result.defector.attempts] : [],
  );
  return `${subject} were estimated from ${rangeText(attempts, countText)} independent invasions each, with Wilson 95% intervals. Fixation times are means over the invasions that succeeded.`;
}

function searchText({ method }: Design, { definition, width }: ThresholdQuestion): string {
  const sought = {
    crossing: 'the crossing, the cost at which the abundance of cooperators is 1/2',
    calibrated: `the calibrated threshold, the cost at which the abundance of cooperators equals ${BAND}`,
    fixation:
      'the cost at which one cooperator and one defector, each at a random site, have the same fixation probability',
  }[definition];
  if (method.kind === 'exact') return `We solved the Markov chain exactly, without sampling, for ${sought}.`;
  return [
    `We located ${sought}, by a stochastic root search that aimed at a 95% interval at most ${valueText(width)} wide.`,
    ...(definition === 'calibrated' ? ['The interval includes the error of that reference.'] : []),
    definition === 'fixation'
      ? 'Each cost tried was measured with independent invasions.'
      : `Each cost tried was measured with ${LONG_RUNS}, using batch means and, where they reduced the variance, ${CONTROLS}.`,
  ].join(' ');
}

function bracketText(design: Design): string {
  const isFixation = definitionOf(design) === 'fixation';
  const reference = hasBand(design) ? `the reference band, ${BAND}` : isFixation ? '0' : '1/2';
  const name = hasBand(design) ? 'calibrated threshold' : isFixation ? 'fixation threshold' : 'crossing';
  const measured = `${isFixation ? 'ρ_C − ρ_D' : 'x_C'}${design.method.kind === 'exact' ? '' : ' ± one standard error'}`;
  return `The ${name} was bracketed by c_min, the largest cost at and below which ${measured} lay wholly above ${reference}, and c_max, the smallest at and above which it lay wholly below.`;
}

function caveats(results: Result[], planned: number): string[] {
  const share = (count: number, what: string): string[] =>
    count === 0 ? [] : [`${countText(count)} of ${countText(planned)} points ${what}.`];
  return [
    ...share(planned - results.length, 'had no result when this was written'),
    ...share(results.filter((result) => !isConverged(result)).length, 'did not converge'),
    ...share(
      results.filter(({ flags }) => flags.includes('effort-limit')).length,
      'stopped at the effort limit, short of the precision sought',
    ),
  ];
}

function softwareText({ method }: Design, results: Result[]): string {
  const distinct = (field: 'seed' | 'engine'): string =>
    listText([...new Set(results.map((result) => String(result[field])))]);
  const program = `Ringside ${manifest.version} (engine version ${distinct('engine')})`;
  if (method.kind === 'exact') return `Calculations used ${program}.`;
  const trials = results.reduce((sum, result) => sum + result.trials, 0);
  return `Simulations used ${program} with seed ${distinct('seed')}, and took ${countText(trials)} trials in all.`;
}

/** A methods paragraph about the results that an experiment holds, not those that it plans, in the notation of labels. */
export function methodsMarkup({ design, results: held }: Experiment, networks: Networks = {}): string {
  const keys = distinctKeysOf(design);
  const results = keys.flatMap((key) => held[key] ?? []);
  if (results.length === 0) return 'This experiment has not run, so there are no methods to describe.';
  const { question } = design;
  return [
    isPaperModel(design) ? `We studied the model of ${PAPER}.` : `We studied an extension of the model of ${PAPER}.`,
    modelText(design, networks),
    question.kind === 'threshold'
      ? searchText(design, question)
      : (question.kind === 'abundance' ? abundanceText : fixationText)(design, results),
    ...(question.kind !== 'threshold' && hasThresholds(design) ? [bracketText(design)] : []),
    ...caveats(results, keys.length),
    softwareText(design, results),
  ].join(' ');
}

export function methodsText(experiment: Experiment, networks?: Networks): string {
  return plainText(methodsMarkup(experiment, networks));
}
