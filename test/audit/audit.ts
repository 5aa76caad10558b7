import { InputError } from '../../src/engine/errors';
import { isConverged } from '../../src/engine/experiment/result';
import { solve } from '../engine/cases';
import { randomTask } from './models';

const Z95 = 1.96;

function scored(value, standardError, low, high, exact) {
  return { score: Math.abs(value - exact) / standardError, isCovered: low <= exact && exact <= high };
}

/** Each number of a result against the exact one: how many standard errors off it is, and whether its interval holds. */
const COMPARISONS = {
  abundance: ({ mean, standardError, shares = [mean], shareErrors = [standardError] }, exact) =>
    shares.map((share, strategy) => {
      const error = shareErrors[strategy];
      return scored(share, error, share - Z95 * error, share + Z95 * error, exact.shares?.[strategy] ?? exact.mean);
    }),
  // A strategy that is absent for certain says nothing of the error bars.
  evolve: ({ shares, shareErrors }, exact) =>
    shares.flatMap((share, strategy) => {
      const [error, truth] = [shareErrors[strategy], exact.shares[strategy]];
      if (error === 0 && Math.abs(share - truth) < 1e-9) return [];
      return scored(share, error, share - Z95 * error, share + Z95 * error, truth);
    }),
  fixation: (result, exact) =>
    ['cooperator', 'defector'].map((side) => {
      const { probability, standardError, low, high } = result[side];
      return scored(probability, standardError, low, high, exact[side].probability);
    }),
  threshold: ({ outcome, estimate, low, high, undecided }, exact) => {
    if (outcome === 'found' && exact.outcome === 'found')
      return [scored(estimate, (high - low) / (2 * Z95), low, high, exact.estimate)];
    if (outcome === exact.outcome || outcome === 'unresolved') return [];
    // A search of a range that saw no crossing claims none beyond a value whose side it could not tell.
    if (undecided) return undecided.length > 0 ? [] : [{ score: Infinity, isCovered: false }];
    // A threshold just beyond an end is rightly reported by an interval that reaches over that end.
    const isOverEnd = outcome === 'found' && (exact.outcome === 'below' ? low <= 0 : high >= 1);
    return isOverEnd ? [] : [{ score: Infinity, isCovered: false }];
  },
};

export function exactAnswer(task) {
  try {
    return solve({ ...task, method: { kind: 'exact' } });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function compare(result, exact) {
  return COMPARISONS[result.kind](result, exact);
}

/** Of several, a simulation may rightly see other ones than the exact scan does. */
const hasOneCrossing = ({ outcome, crossings }) => outcome === 'found' && crossings.length === 1;

/** Simulates random models `first` onwards, and compares every converged result with the exact solver's. */
export function audit(kind, models, first = 1) {
  const tally = { models: 0, unconverged: 0, limited: 0, numbers: 0, covered: 0, beyond4: [], beyond6: [] };
  for (let index = first; tally.models < models; index++) {
    const task = randomTask(kind, index);
    const exact = exactAnswer(task);
    if (!exact || (kind === 'range threshold' && !hasOneCrossing(exact))) continue;
    tally.models++;
    const result = solve(task);
    if (!isConverged(result)) tally.unconverged++;
    else if (result.flags.includes('effort-limit')) tally.limited++;
    for (const { score, isCovered } of isConverged(result) ? compare(result, exact) : []) {
      tally.numbers++;
      if (isCovered) tally.covered++;
      if (score > 4) tally.beyond4.push(index);
      if (score > 6) tally.beyond6.push(index);
    }
  }
  return { ...tally, coverage: tally.covered / tally.numbers };
}
