import { gameParameters } from '../games';
import { questionOf } from '../questions';
import { rangeOf } from '../questions/threshold/range';
import { ruleOf } from '../rules';
import { structureNamed, structureParameters } from '../structures/stored';
import { idsIn, parameterOf, type ParameterId } from './parameters';
import { departuresOf } from './play';
import type { Design, Family, MethodOf, Question, Structure } from './schema';
import { SETTINGS } from './settings';

export { isPaperModel } from '../theory/scope';
export { kernelParameter, type Role } from '../structures/kernels';

export function isAboutFixation(question: Question): boolean {
  return questionOf(question).definition?.(question) === 'fixation';
}

export function mutationIn(question: Question): 'needed' | 'optional' | 'none' {
  return questionOf(question).mutation(question);
}

/** What a parameter is until the user says otherwise. A question that can do without mutation starts without. */
export function initialValue(id: ParameterId, question: Question): number {
  return id === 'mu' && mutationIn(question) === 'optional' ? 0 : parameterOf(id).initial;
}

function searchedParameter(question: Question): ParameterId | undefined {
  return rangeOf(question)?.id ?? questionOf(question).searches;
}

/** Whether each task finds a threshold itself. Otherwise a sweep over cost brackets one. */
export function isSearch({ question }: Pick<Design, 'question'>): boolean {
  return questionOf(question).searches !== undefined;
}

/** Whether some rule goes by fitness. While the form has no rule ticked, it goes on asking for ω. */
export function usesOmega({ rules = [] }: Partial<Pick<Design, 'rules'>>): boolean {
  return rules.length === 0 || rules.some(({ kind }) => ruleOf(kind).usesOmega);
}

/** The parameters that the points of a design have a value for. Those of a rule that does not use ω lack it. */
export function parametersOf({
  structure,
  game,
  question,
  rules,
  selection,
}: Pick<Design, 'structure' | 'game' | 'question'> & Partial<Pick<Design, 'rules' | 'selection'>>): ParameterId[] {
  const used = new Set<ParameterId | undefined>([...structureParameters(structure), ...gameParameters(game)]);
  if (usesOmega({ rules })) used.add(selection ?? 'omega');
  if (mutationIn(question) !== 'none') used.add('mu');
  used.delete(searchedParameter(question));
  return idsIn(Object.fromEntries(Array.from(used, (id) => [id, true])));
}

export function hasFamilies(structure: Structure): boolean {
  const parameters = structureParameters(structure);
  return parameters.includes('alpha') && parameters.includes('beta');
}

/** Whether a design's families apply. A search over one exponent leaves the other a list of its own. */
export function couplesExponents({ structure, question }: Pick<Design, 'structure' | 'question'>): boolean {
  const searched = searchedParameter(question);
  return hasFamilies(structure) && searched !== 'alpha' && searched !== 'beta';
}

/** Whether points lie along curves of cost. To a search of another parameter, cost is a parameter like any other. */
export function sweepsCost(design: Design): boolean {
  return !isSearch(design) && parametersOf(design).includes('cost');
}

/** The exponents whose lists a family reads. */
export function freeExponents(family: Family): ('alpha' | 'beta')[] {
  if (family.kind === 'grid') return ['alpha', 'beta'];
  return family.kind === 'nearest-competition' ? ['alpha'] : ['beta'];
}

/** The parameters whose lists the user must give: those of `parametersOf`, less exponents that follow from a family. */
export function listedParameters(design: Design): ParameterId[] {
  const free = couplesExponents(design) ? design.families.flatMap(freeExponents) : ['alpha', 'beta'];
  return parametersOf(design).filter((id) => (id !== 'alpha' && id !== 'beta') || free.includes(id));
}

/** Without an error bar, the default goals. */
export function precisionMethod(standardError?: number): MethodOf<'precision'> {
  return {
    kind: 'precision',
    standardError: standardError ?? SETTINGS.standardError.initial,
    ...(standardError === undefined && { relativeError: SETTINGS.relativeError.initial }),
    maxTrials: SETTINGS.maxTrials.initial,
  };
}

export function runsMethod(): MethodOf<'runs'> {
  return { kind: 'runs', runs: SETTINGS.runs.initial };
}

export function paperMethod(): MethodOf<'paper'> {
  const { steps, measured, samples } = SETTINGS;
  return { kind: 'paper', steps: steps.initial, measured: measured.initial, samples: samples.initial };
}

/** Gives each parameter that needs a list, and has none, its default. Settings at their defaults are dropped. */
export function withDefaultValues(design: Design): Design {
  const values = { ...design.values };
  for (const id of listedParameters(design)) values[id] ??= [initialValue(id, design.question)];
  const { accounting, selfPlay, fitness, timing, selection, ...rest } = design;
  const play = departuresOf({ accounting, selfPlay, fitness, timing });
  return { ...rest, ...play, ...(selection === 'noise' && { selection }), values };
}

/** A single point of the paper's model, with any changes. */
export function createDesign(changes: Partial<Design> = {}): Design {
  return withDefaultValues({
    structure: structureNamed('ring'),
    game: { kind: 'donation' },
    rules: [{ kind: 'death-birth' }],
    families: [{ kind: 'grid' }],
    values: {},
    extraCosts: [],
    question: { kind: 'abundance', reference: 'half' },
    method: precisionMethod(),
    seed: SETTINGS.seed.initial,
    axes: {},
    ...changes,
  });
}

/** Whether the reference band is among a design's points. A search measures its own. */
export function hasBand({ question }: Pick<Design, 'question'>): boolean {
  return !isSearch({ question }) && questionOf(question).definition?.(question) === 'calibrated';
}
