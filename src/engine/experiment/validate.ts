import type { z } from 'zod';
import { InputError } from '../errors';
import { exactSizeProblem } from '../exact/limits';
import { strategyNames } from '../games';
import { gameProblems } from '../games/problems';
import { offersMethod, questionOf } from '../questions';
import { rangeOf } from '../questions/threshold/range';
import { asSweep } from '../questions/threshold/range-problems';
import { ruleOf } from '../rules';
import { entryOf } from '../structures/stored';
import { countPoints } from './count';
import { hasFamilies, isAboutFixation, listedParameters, mutationIn } from './design';
import { modelProblems } from './model-problems';
import { MAX_POINTS, subjectOfParameter } from './parameters';
import { playIn } from './play';
import { designSchema, type Design } from './schema';
import { structureProblems, type Problem } from './structure-problems';
import type { Networks } from './task';

export { countPoints, type Problem };

/** Stands in for zod's own wording, which is meant for programmers. Messages written in the schema come first. */
function plainMessage(issue: z.core.$ZodRawIssue): string {
  const path = issue.path?.join('.');
  const subject = path ? `The setting "${path}"` : 'The design';
  if (issue.code === 'unrecognized_keys')
    return `${subject} has an entry that Ringside does not know: "${issue.keys[0]}".`;
  if (issue.input === undefined) return `${subject} is missing.`;
  const choices = issue.code === 'invalid_value' ? issue.values : 'options' in issue ? issue.options : undefined;
  if (Array.isArray(choices)) return `${subject} must be one of: ${choices.join(', ')}.`;
  const kinds: Record<string, string> = { array: 'a list', object: 'a group of settings', string: 'text' };
  return issue.code === 'invalid_type'
    ? `${subject} must be ${kinds[issue.expected] ?? `a ${issue.expected}`}.`
    : `${subject} has a value that Ringside cannot use.`;
}

function largest(list: number[] = []): number {
  return list.reduce((most, value) => Math.max(most, value), 0);
}

function largestPopulation({ structure, values }: Design, networks: Networks = {}): number {
  if (structure.kind === 'network') return networks[structure.competition]?.labels?.length ?? 0;
  const { extent, sites } = entryOf(structure);
  return sites(largest(values[extent]));
}

/** On a ring where only the two nearest neighbours compete, the offspring of one mutant stay in one block. */
function mutantsStayInOneBlock(design: Design): boolean {
  const { structure, game, rules, families, values } = design;
  const { fitness, timing } = playIn(design);
  if (game.kind === 'groups' || fitness === 'linear' || timing === 'synchronous') return false;
  if (structure.kind !== 'ring' || !rules.every(({ kind }) => ruleOf(kind).logBlockRate)) return false;
  const { competition } = structure;
  if (competition.kind === 'table') return competition.weights.slice(1).every((weight) => weight === 0);
  if (competition.kind === 'nearest') return largest(values.competitionNeighbours) === 2;
  if (competition.kind !== 'power') return false;
  if (hasFamilies(structure) && families.every(({ kind }) => kind === 'nearest-competition')) return true;
  return (values.beta ?? []).every((beta) => beta === Infinity);
}

const NEAREST_COMPETITION: Partial<Design> = {
  structure: { kind: 'ring', interaction: { kind: 'power' }, competition: { kind: 'table', weights: [1] } },
};

function methodProblems(design: Design, networks: Networks | undefined): Problem[] {
  const { method, question } = design;
  if (!offersMethod(question, method.kind)) {
    const reason =
      method.kind === 'paper' ? 'The paper’s protocol measures abundance only' : 'This method does not apply';
    const message = `${reason}. Choose another method for this question.`;
    return [{ path: ['method', 'kind'], message }];
  }
  if (method.kind === 'paper' && method.measured > method.steps) {
    const message = `Measured steps (${method.measured}) cannot be more than the steps in a sample (${method.steps}).`;
    return [{ path: ['method', 'measured'], message }];
  }
  if (method.kind !== 'exact') return [];
  const size = largestPopulation(design, networks);
  const fixation = isAboutFixation(question);
  const message = exactSizeProblem(fixation ? 2 : strategyNames(design.game).length, size);
  if (!message || (fixation && mutantsStayInOneBlock(design))) return [];
  const couldFit = fixation && mutantsStayInOneBlock({ ...design, ...NEAREST_COMPETITION });
  const exception = couldFit ? ' (any number on a ring with β = ∞)' : '';
  return [{ path: ['method', 'kind'], message: message.replace(', not', `${exception}, not`) }];
}

function mutationProblems({ question, values }: Design): Problem[] {
  const place = values.mu?.indexOf(0) ?? -1;
  if (mutationIn(question) !== 'needed' || place < 0) return [];
  const message =
    'Mutation rate must be above 0: without mutation the population ends up all of one kind and has no long-run average. Try 0.001, ask for fixation probabilities, or follow the population from a start.';
  return [{ path: ['values', 'mu', place], message }];
}

function sweepProblems(design: Design): Problem[] {
  const missing = listedParameters(design).filter((id) => design.values[id] === undefined);
  if (missing.length > 0) {
    return missing.map((id) => ({
      path: ['values', id],
      message: `${subjectOfParameter(id)} needs at least one value.`,
    }));
  }
  const problems: Problem[] = [];
  for (const [field, noun] of [
    ['rules', 'update rule'],
    ['families', 'family of exponents'],
  ] as const) {
    if (new Set(design[field].map((choice) => JSON.stringify(choice))).size < design[field].length) {
      problems.push({ path: [field], message: `The same ${noun} is chosen twice. Remove one.` });
    }
  }
  const count = countPoints(design);
  if (count > MAX_POINTS) {
    const message = `This design has ${count.toLocaleString('en')} points, and the limit is ${MAX_POINTS.toLocaleString('en')}. Shorten a list, or split it into several experiments.`;
    problems.push({ path: ['values'], message });
  }
  return problems;
}

function check(input: unknown, networks: Networks | undefined): { design?: Design; problems: Problem[] } {
  const { data: design, error } = designSchema.safeParse(input, { error: plainMessage });
  if (!design)
    return { problems: error.issues.map(({ path, message }) => ({ path: path as Problem['path'], message })) };
  const asked = questionOf(design.question).problems?.(design.question, design, networks) ?? [];
  const measured = asked.length > 0 ? design : asSweep(design);
  const range = rangeOf(design.question);
  // The searched parameter has no list to show a message under.
  const placed = (problem: Problem): Problem =>
    range && problem.path[0] === 'values' && problem.path[1] === range.id
      ? { ...problem, path: ['question', 'vary'] }
      : problem;
  const problems = [
    ...gameProblems(design.game),
    ...sweepProblems(design),
    ...asked,
    ...mutationProblems(measured).map(placed),
    ...methodProblems(offersMethod(design.question, design.method.kind) ? measured : design, networks),
    ...structureProblems(measured, networks).map(placed),
  ];
  const isBuildable = problems.every(({ path }) => path[0] === 'method');
  return { design, problems: isBuildable ? [...problems, ...modelProblems(measured, networks)] : problems };
}

/** Everything that keeps a design from running. Without `networks`, the ones that it names are not checked. */
export function designProblems(input: unknown, networks?: Networks): Problem[] {
  return check(input, networks).problems;
}

/** Throws the first problem as an `InputError`. */
export function parseDesign(input: unknown, networks?: Networks): Design {
  const { design, problems } = check(input, networks);
  if (!design || problems.length > 0) throw new InputError(problems[0].message);
  return design;
}
