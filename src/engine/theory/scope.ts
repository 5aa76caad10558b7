// Where each formula holds stands here alone.
import { ensembleSize } from '../ensemble/members';
import { INITIAL_VALUES } from '../experiment/parameters';
import type { Play } from '../experiment/play';
import type { Design, Structure } from '../experiment/schema';
import { dynamicsOf, populationOf } from '../experiment/task';
import type { Dynamics, Kernel, Lattice, Payoffs, Population, RuleKind } from '../model/model';
import { rangeOf } from '../questions/threshold/range';
import type { Theory } from './theory';

function isDonationGame([reward, sucker, temptation, punishment]: Payoffs): boolean {
  return Math.abs(reward - sucker - 1) < 1e-12 && Math.abs(temptation - punishment - 1) < 1e-12;
}

/** What every formula assumes. A new field of a model does not compile until it is listed. */
const ASSUMPTIONS: Record<keyof Dynamics, (dynamics: Dynamics) => boolean> = {
  rule: ({ rule }) => rule === 'death-birth',
  payoffs: ({ payoffs }) => !('kind' in payoffs) && isDonationGame(payoffs),
  accounting: ({ accounting }) => accounting !== 'sum',
  selfPlay: ({ selfPlay }) => !selfPlay,
  fitness: ({ fitness }) => fitness !== 'linear',
  timing: ({ timing }) => timing !== 'synchronous',
  // Theory is the limit of weak selection, and is shown as such beside results at any ω.
  omega: () => true,
  mu: () => true,
};

export function theoryHolds(dynamics: Dynamics): boolean {
  return Object.values(ASSUMPTIONS).every((holds) => holds(dynamics));
}

type PowerLaw = Extract<Kernel, { kind: 'power' }>;

export function isPowerLawRing(
  population: Population,
): population is Lattice & Record<'interaction' | 'competition', PowerLaw> {
  if (population.kind !== 'lattice' || population.rows !== 1) return false;
  return population.interaction.kind === 'power' && population.competition.kind === 'power';
}

type Geometry = 'power-law ring' | 'other lattice' | 'network';

const GEOMETRIES: Record<keyof Theory, Geometry[]> = {
  conjecture: ['power-law ring'],
  infiniteSize: ['power-law ring'],
  weakSelectionCalibrated: ['power-law ring'],
  finiteSize: ['power-law ring', 'other lattice'],
  coalescence: ['network'],
  weakSelection: ['power-law ring', 'other lattice', 'network'],
  slope: ['power-law ring', 'other lattice', 'network'],
};

function geometryOf(structure: Structure): Geometry {
  if (structure.kind === 'network') return 'network';
  const population = populationOf(structure, INITIAL_VALUES);
  return isPowerLawRing(population) ? 'power-law ring' : population.kind === 'lattice' ? 'other lattice' : 'network';
}

type ModelChoices = Pick<Design, 'structure' | 'game' | keyof Play> & Partial<Pick<Design, 'question'>>;

/**
 * Whether a formula holds for a design's points of one rule, whatever their values. It predicts a cost, so the game must
 * be the donation game by name, and no range may be searched. A population may still be too large for it.
 */
export function formulaHolds(formula: keyof Theory, design: ModelChoices, rule: RuleKind): boolean {
  return !(design.question && rangeOf(design.question)) && holdsForModel(formula, design, rule);
}

function holdsForModel(formula: keyof Theory, design: ModelChoices, rule: RuleKind): boolean {
  return (
    // The formulas for a network are those of that one network.
    ensembleSize(design) === undefined &&
    design.game.kind === 'donation' &&
    theoryHolds(dynamicsOf(design, rule, INITIAL_VALUES)) &&
    GEOMETRIES[formula].includes(geometryOf(design.structure))
  );
}

/** Whether a formula holds for some of a design's points. Where any does, so does that for weak selection. */
export function hasTheory(
  design: ModelChoices & Pick<Design, 'rules'>,
  formula: keyof Theory = 'weakSelection',
): boolean {
  return design.rules.some(({ kind }) => formulaHolds(formula, design, kind));
}

export const PAPER_MODEL =
  'the paper’s model: power laws on a ring, the donation game and death-birth, with its payoffs, fitness and ω';

/** Whether the conjecture holds for all of a design's points. The reference band is then defined too. */
export function isPaperModel(design: ModelChoices & Pick<Design, 'rules' | 'selection'>): boolean {
  // The band is a point of its own, with an ω.
  if (design.selection === 'noise') return false;
  // While the form has no rule ticked, the rest of the model decides.
  const rules = design.rules.length > 0 ? design.rules : [{ kind: 'death-birth' } as const];
  return rules.every(({ kind }) => holdsForModel('conjecture', design, kind));
}
