// The tuned loops: what each can run, and about how many processor cycles its trial takes.
//
// The cycles rank the loops and pace the observations, so only their ratios matter here. No fit of the constants is on
// record. They were checked by timing each loop on rings of 128 and a 32 × 32 torus, for every rule and ω from 0.02 to
// 5: in 22 of 24 cases a cycle took 0.14 to 0.41 ns of one AMD EPYC core. Thinning was faster than that, at 0.05 ns for
// ω = 5 and 0.07 ns for pairwise comparison.
//
// No clock is read, so every computer makes the same choice. Changing a number here changes seeded results: raise
// ENGINE_VERSION.
import { exp } from '../math/portable';
import type { BasicModel, Payoffs } from '../model/model';
import type { RuleKind } from '../rules';
import { BIRTH_DEATH, DEATH_BIRTH, IMITATION, PAIRWISE } from './assembly/constants';
import type { Functions } from './binary.generated';
import type { Machine } from './machine';
import { setCachedTables, setQuickTable, setWallTables, type RingRows } from './ring-tables';
import type { Shape } from './shape';

/** The rules that are written out in assembly/: in `thinning`, in `direct` and in the control variates. */
export const RULE_NUMBERS: Partial<Record<RuleKind, number>> = {
  'death-birth': DEATH_BIRTH,
  'birth-death': BIRTH_DEATH,
  imitation: IMITATION,
  pairwise: PAIRWISE,
};

export interface TunedLoop {
  rules: RuleKind[];
  /** What it needs of a model of one of those rules. */
  supports(model: BasicModel, shape: Shape): boolean;
  cycles(model: BasicModel, shape: Shape): number;
  prepare: Extract<keyof Functions, `prepare${string}`>;
  run: Extract<keyof Functions, `run${string}`>;
  /** The roles from which it draws a neighbour by weight. */
  draws: ('interaction' | 'competition')[];
  /** It sums over neighbours one by one, even where there are very many. */
  listsNeighbours?: true;
  setRingTables?(machine: Machine, model: BasicModel, rows: RingRows): void;
}

/** Beyond this spread a trial of thinning may need e¹² = 160,000 proposals. */
const MOST_THINNING_SPREAD = 12;
/** Beyond this, most trials of the weak ring have a partner, and few are left to take quickly. */
const MOST_WEAK_SPREAD = 1;
/** The cache is single precision, whose range ends near e⁻⁸⁷, and holds fitness times weight. */
const MOST_CACHED_SPREAD = 40;
/** e to this power is still finite. */
const MOST_EXPONENT = 700;

/** Proposals for one accepted, at worst: inside a domain of the poorer kind, against the greatest possible fitness. */
function worstProposals({ omega, payoffs }: BasicModel): number {
  const [reward, , , punishment] = payoffs;
  return exp(Math.min(MOST_EXPONENT, omega * (Math.max(...payoffs) - Math.min(reward, punishment))));
}

/** A partner's cooperation is worth the same to both kinds, so one row of factors updates every fitness. */
function hasEqualGains([reward, sucker, temptation, punishment]: Payoffs): boolean {
  return Math.abs(reward - sucker - (temptation - punishment)) < 1e-12;
}

function thinningCycles(model: BasicModel, { spread }: Shape): number {
  // Halfway between the best case and the worst.
  const proposals = 0.5 + worstProposals(model) / 2;
  // A proposal meets `spread` partners on average, but the first veto ends it.
  const partnersMet = Math.min(spread, 1.5);
  const [trial, proposal, partner] = [30, 25, 70];
  return trial + proposals * (proposal + partner * partnersMet);
}

function weakRingCycles(model: BasicModel, shape: Shape): number {
  const unusualShare = shape.spread + model.mu;
  const [usualTrial, interruption] = [9, 150];
  return usualTrial + unusualShare * (thinningCycles(model, shape) + interruption);
}

function wallCycles({ mu }: BasicModel, { size, partners, fourierInteraction }: Shape): number {
  // Two sites lie beside each wall. Neutral walls have a density of about √μ; one block of mutants has two.
  const besideWalls = Math.min(1, mu > 0 ? 2 * Math.sqrt(mu) : 4 / size);
  const [trial, eachPartner, eachSiteByVector] = [120, 5, 0.5];
  const updatingShares = fourierInteraction ? eachSiteByVector * size : eachPartner * partners;
  return besideWalls * (trial + updatingShares);
}

function cachedCycles(_model: BasicModel, { size }: Shape): number {
  const [trial, eachSiteByVector] = [45, 0.3];
  return trial + eachSiteByVector * size;
}

function directCycles(model: BasicModel, { size, partners, competitors }: Shape): number {
  const [trial, eachPartner, eachProposal, comparison, eachCompetitor] = [50, 1.5, 30, 40, 35];
  // Birth-death finds the fittest of all after a flip, and proposes parents against it.
  const findingParent =
    model.rule === 'birth-death'
      ? size + eachProposal * Math.min(size, worstProposals(model))
      : model.rule === 'pairwise'
        ? comparison
        : eachCompetitor * competitors;
  return trial + findingParent + eachPartner * partners;
}

/** Each is explained at the head of its file in assembly/. Of two with equal cycles the earlier is chosen. */
export const TUNED_LOOPS = {
  thinning: {
    rules: ['death-birth', 'birth-death', 'imitation', 'pairwise'],
    supports: (_model, { spread }) => spread <= MOST_THINNING_SPREAD,
    cycles: thinningCycles,
    prepare: 'prepareThinning',
    run: 'runThinning',
    draws: ['interaction', 'competition'],
  },
  'weak-ring': {
    rules: ['death-birth'],
    supports: ({ mu }, { isRing, spread }) => isRing && mu > 0 && spread <= MOST_WEAK_SPREAD,
    cycles: weakRingCycles,
    prepare: 'prepareThinning',
    run: 'runWeakRing',
    draws: ['interaction', 'competition'],
    setRingTables: setQuickTable,
  },
  walls: {
    rules: ['death-birth'],
    supports: (_model, { isRing, competitors }) => isRing && competitors === 2,
    cycles: wallCycles,
    prepare: 'prepareWalls',
    run: 'runWalls',
    draws: [],
    setRingTables: setWallTables,
  },
  cached: {
    rules: ['death-birth'],
    supports: ({ payoffs }, { isRing, spread }) => isRing && spread <= MOST_CACHED_SPREAD && hasEqualGains(payoffs),
    cycles: cachedCycles,
    prepare: 'prepareCached',
    run: 'runCached',
    draws: ['competition'],
    setRingTables: setCachedTables,
  },
  direct: {
    rules: ['death-birth', 'birth-death', 'imitation', 'pairwise'],
    supports: () => true,
    cycles: directCycles,
    prepare: 'prepareDirect',
    run: 'runDirect',
    draws: ['competition'],
    listsNeighbours: true,
  },
} satisfies Record<string, TunedLoop>;
