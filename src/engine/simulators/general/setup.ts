import { exp, log } from '../../math/portable';
import { payoffBounds } from '../../model/earnings';
import type { GroupGame, Model, PairGame } from '../../model/model';
import { partnersOf } from '../../model/partners';
import { payoffRange, playOf, strategyCount, strategyOf } from '../../model/strategies';
import { graphOf, type LatticeWeights, type Weights } from '../../model/weights';
import { ruleOf } from '../../rules';
import { CACHED, IMITATION, LOGIT_BITS, MATRIX_STRIDE, SAMPLED } from '../assembly/constants';
import { Machine } from '../machine';
import { setColumns } from '../setup';
import { shapeOf } from '../shape';
import { neighbourTable, twiddleTables } from '../tables';
import { duelRateOf } from './duels';
import { setGrid } from './grid';
import { groupRecords } from './groups';
import { keysOf, setKeys } from './keys';
import { fitsGrid, GENERAL_RULES, hasDuels, planFor } from './plan';
import { hasPlainRows, rowTable, type RowFields } from './rows';

/** A table by the codes of the player and its partner, from a function of their strategies. */
function byMeeting(machine: Machine, count: number, entry: (own: number, partner: number) => number): number {
  return machine.fill(Float64Array, count * MATRIX_STRIDE, (index) => {
    const [own, partner] = [Math.floor(index / MATRIX_STRIDE), index % MATRIX_STRIDE];
    return partner < count ? entry(strategyOf(own), strategyOf(partner)) : 0;
  });
}

/** What a site's sum of weighted payoffs is multiplied by. */
function scaleOf({ accounting, selfPlay }: Model, strength: number): number {
  return accounting === 'sum' ? 1 : 1 / (strength + (selfPlay ? 1 : 0));
}

function setPairGame(machine: Machine, model: Model, game: PairGame): RowFields {
  const { matrix } = game;
  machine.set({ matrix: byMeeting(machine, matrix.length, (own, partner) => matrix[own][partner]) });
  const [self, range] = [model.selfPlay ? 1 : 0, payoffRange(game)];
  return ({ strength }, unit) => {
    const scale = scaleOf(model, strength);
    return { factor: scale * unit, self: scale * self, span: range * scale * (strength + self) };
  };
}

function setGroupGame(machine: Machine, model: Model, game: GroupGame, isTabulated: boolean): RowFields {
  const degrees = isTabulated ? [] : partnersOf(model.population).degrees;
  const tables = new Map(degrees.map((degree) => [degree, groupRecords(machine, game, degree + 1)]));
  machine.set({ inGroups: 1, groups: isTabulated ? 0 : machine.reserve(4 * machine.get('size')) });
  return ({ offsets: { length } }) => ({
    factor: model.accounting === 'sum' ? 1 : 1 / (length + 1),
    groupTable: tables.get(length),
  });
}

/** Every site of a lattice has the same strength, so a payoff is the mean over its partners of what one kind would give. */
function setVetoes(machine: Machine, model: Model, { matrix }: PairGame, strength: number): void {
  const [least, most] = payoffBounds(model);
  const { omega, selfPlay } = model;
  const vetoChances = byMeeting(machine, matrix.length, (own, partner) => {
    const earned = scaleOf(model, strength) * (strength * matrix[own][partner] + (selfPlay ? matrix[own][own] : 0));
    if (model.fitness === 'linear') return (omega * (most - earned)) / (1 + omega * most);
    return most > least ? (most - earned) / (most - least) : 0;
  });
  machine.set({ vetoChances, noVetoes: exp(omega * (least - most)) });
}

function setTransform(machine: Machine, model: Model, interaction: LatticeWeights): void {
  const { fourierSize } = shapeOf(model);
  machine.set({
    fieldGain: scaleOf(model, interaction.strength) * interaction.strength,
    fourierSize,
    scratch: machine.reserve(16 * fourierSize),
    twiddles: twiddleTables(machine, fourierSize),
  });
  const needs = { entries: false, alias: false, spectrum: true };
  machine.set({ interactionTable: neighbourTable(machine, interaction, needs) });
}

function setFields(machine: Machine, count: number, { columns, byOffset }: LatticeWeights): void {
  const twice = (index: number): number => byOffset[Math.floor(index / (2 * columns)) * columns + (index % columns)];
  machine.set({
    fields: machine.reserve(8 * (count - 1) * byOffset.length),
    fieldKernel: machine.fill(Float64Array, 2 * byOffset.length, twice),
  });
}

let logits: Float64Array | undefined;

function logitTable(machine: Machine): number {
  const steps = 1 << LOGIT_BITS;
  logits ??= new Float64Array(steps + 1).map((_, step) =>
    step === 0 ? -Infinity : step === steps ? Infinity : log(step / (steps - step)),
  );
  return machine.copy(Float64Array, logits);
}

function rivalFields(model: Model): RowFields {
  const { ownWeight } = ruleOf(model.rule);
  if (!ownWeight || GENERAL_RULES[model.rule] !== IMITATION) return () => ({});
  return ({ weights, strength }) => {
    const own = ownWeight(weights.map((weight) => weight / strength));
    return { ownShare: own / (1 + own) };
  };
}

function areSame(a: Weights, b: Weights): boolean {
  if (a.kind !== 'lattice' || b.kind !== 'lattice') return a === b;
  return a.byOffset.every((weight, offset) => weight === b.byOffset[offset]);
}

/** A machine that holds a model and the tables of the general loop. */
export function generalMachine(model: Model): Machine {
  const { size, interaction, competition } = graphOf(model.population);
  const { fourierInteraction } = shapeOf(model);
  const hasGrid = fitsGrid(model);
  const keys = fourierInteraction || hasGrid ? undefined : keysOf(model, interaction);
  const { spread, payoffMode, mostProposals, following, hasFields } = planFor(model, keys !== undefined);
  const [game, count] = [playOf(model), strategyCount(model)];
  const isSynchronous = model.timing === 'synchronous';
  const treeLeaves = 1 << (32 - Math.clz32(size - 1));
  const duelRate = hasDuels(model) ? duelRateOf(competition) : 0;
  const hasOneRole = areSame(interaction, competition);
  const machine = new Machine();
  machine.set({
    size,
    rule: GENERAL_RULES[model.rule],
    mu: model.mu,
    omega: model.omega,
    strategyCount: count,
    isSynchronous: Number(isSynchronous),
    isLinear: Number(model.fitness === 'linear'),
    payoffMode,
    mostPayoff: payoffBounds(model)[1],
    leastRatio: exp(-spread),
    mostProposals,
    followsFitness: Number(following !== undefined),
    treeLeaves,
    fitnessTree: following === 'tree' ? machine.reserve(16 * treeLeaves) : 0,
    sites: machine.reserve(size),
    nextSites: isSynchronous ? machine.reserve(size) : 0,
    payoffs: payoffMode === CACHED ? machine.reserve(8 * size) : 0,
    contest: machine.reserve(8 * size),
    counts: machine.reserve(4 * count),
    countSums: machine.reserve(8 * count),
    logits: logitTable(machine),
    duelRate,
    roster: duelRate > 0 ? machine.reserve(4 * size) : 0,
  });
  if (duelRate > 0) machine.call.tabulateLogs();
  setColumns(machine, model.population);
  const partnerFields =
    game.kind === 'pairs'
      ? setPairGame(machine, model, game)
      : setGroupGame(machine, model, game, hasGrid || keys !== undefined);
  if (hasGrid && interaction.kind === 'lattice') setGrid(machine, model, interaction);
  if (keys) setKeys(machine, model, keys, { shelter: hasOneRole, duels: duelRate > 0 && hasPlainRows(competition) });
  if (game.kind === 'pairs' && interaction.kind === 'lattice' && fourierInteraction) {
    if (payoffMode === SAMPLED) setVetoes(machine, model, game, interaction.strength);
    else setTransform(machine, model, interaction);
    if (hasFields) setFields(machine, count, interaction);
  }
  const ofRivals = rivalFields(model);
  const partnerRows = rowTable(machine, size, interaction, (row, unit) => ({
    ...partnerFields(row, unit),
    ...ofRivals(row, unit),
    firstKey: keys?.firsts.get(row.offsets.length),
  }));
  const rivalRows = hasOneRole ? partnerRows : rowTable(machine, size, competition, ofRivals);
  machine.set({ partnerRows, rivalRows });
  return machine;
}
