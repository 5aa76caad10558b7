// What is wrong at some point of a sweep, found before any point runs.
import { InputError } from '../errors';
import { nodesOf, parametersIn, type Formula } from '../formulas/formula';
import { gameParameters, isWritten, strategyNames, type WrittenGame } from '../games';
import { CellError, cellsOf, formulaIn, type Cell } from '../games/cells';
import { payoffIn } from '../games/payoffs';
import { cellProblem } from '../games/problems';
import { forEachMakeUp, groupPayoffCount, MAX_GROUP_PAYOFFS } from '../model/groups';
import { sizeOf, type Model, type Population } from '../model/model';
import { partnersOf } from '../model/partners';
import { combinationProblem, modelProblem, type ModelProblem } from '../model/problems';
import { amongTwo } from '../model/strategies';
import { pairOf } from '../questions/fixation/schema';
import { ruleOf } from '../rules';
import { populationOf, structureParameters } from '../structures/stored';
import { parameterIn } from './labels';
import { gameParameterId, type ParameterId, type Values } from './parameters';
import { combinations, curvesOf, listOf } from './plan';
import type { Design } from './schema';
import type { Problem } from './structure-problems';
import { dynamicsOf, type Networks } from './task';
import { valueText } from '../wording/rounding';

/** Payoffs worked out in one check, so that a form can check as the user types. A task refuses whatever is left. */
const BUDGET = 2_000_000;
/** What building a site, and a model, cost in such payoffs. */
const [SITE_COST, MODEL_COST] = [8, 20];

interface Place {
  population: Population;
  values: Values;
  /** Of its groups. None in a game of pairs. */
  sizes: number[];
}

/** The populations of a sweep, as far as they can be built in time. */
function placesOf(design: Design, networks: Networks | undefined): Place[] {
  const { structure, game, accounting, selfPlay } = design;
  if (structure.kind === 'network' && !networks) return [];
  const shaping = structureParameters(structure);
  const inGroups = game.kind === 'groups';
  const lists = Object.entries(design.values).map(([id, list]) => [
    id,
    shaping.includes(id as ParameterId) ? list : list?.slice(0, 1),
  ]);
  const places: Place[] = [];
  let budget = BUDGET;
  for (const { values } of curvesOf({
    ...design,
    rules: design.rules.slice(0, 1),
    values: Object.fromEntries(lists),
  })) {
    const population = populationOf(structure, values, networks);
    // Otherwise a payoff lies within the matrix on any population.
    if (!inGroups && accounting !== 'sum' && !selfPlay) return [{ population, values, sizes: [] }];
    budget -= SITE_COST * sizeOf(population);
    if (budget < 0) break;
    const sizes = inGroups ? partnersOf(population).degrees.map((degree) => degree + 1) : [];
    places.push({ population, values, sizes });
  }
  return places;
}

/** All that decides whether a formula divides by zero or takes an impossible power. */
function decisiveNodes(formula: Formula): Formula[] {
  const nodes = nodesOf(formula);
  const risky = nodes.flatMap((node) => {
    if (node.kind === '^') return node.parts;
    return node.kind === '/' && node.parts[1].kind !== 'size' ? [node.parts[1]] : [];
  });
  const conditions = risky.length > 0 ? nodes.flatMap((node) => (node.kind === 'if' ? [node.parts[0]] : [])) : [];
  return [...risky, ...conditions].flatMap(nodesOf);
}

/** Tries every value of the names that could make a formula fail, and the largest of the others. */
function tryCell(design: Design, game: WrittenGame, cell: Cell, sizes: number[]): void {
  const [formula, count] = [formulaIn(cell), game.strategies.length];
  const decisive = decisiveNodes(formula);
  const names = parametersIn(nodesOf(formula));
  const lists = names.map((name): [ParameterId, number[]] => {
    const list = listOf(design, gameParameterId(name));
    const largest = Math.abs(list[0]) > Math.abs(list[list.length - 1]) ? list[0] : list[list.length - 1];
    return [gameParameterId(name), parametersIn(decisive).includes(name) ? list : [largest]];
  });
  const isCounting = decisive.some(({ kind }) => kind === 'count' || kind === 'size');
  const alone = game.strategies.map((_, strategy) => (strategy === cell.row ? (sizes[0] ?? 3) : 0));
  let budget = BUDGET / count;
  for (const values of combinations(lists)) {
    const parameters = new Map(names.map((name) => [name, values[gameParameterId(name)] ?? NaN]));
    if (!isCounting) payoffIn(game, cell, { parameters, counts: alone, size: alone[cell.row] });
    for (const size of isCounting ? sizes : []) {
      budget -= groupPayoffCount(count, size) / count;
      if (budget < 0) return;
      forEachMakeUp(
        count,
        size,
        (counts) => counts[cell.row] > 0 && payoffIn(game, cell, { parameters, counts, size }),
      );
    }
  }
}

function formulaProblems(design: Design, game: WrittenGame, places: Place[]): Problem[] {
  const sizes = [...new Set(places.flatMap((place) => place.sizes))].sort((a, b) => a - b);
  return cellsOf(game)
    .flat()
    .flatMap((cell) => {
      try {
        tryCell(design, game, cell, sizes);
        return [];
      } catch (error) {
        if (error instanceof CellError) return cellProblem(error);
        throw error;
      }
    });
}

export function problemFor({ setting, message }: ModelProblem): Problem {
  const paths = { payoffs: ['game'], rule: ['rules'], population: ['game'] };
  return { path: Object.hasOwn(paths, setting) ? paths[setting as keyof typeof paths] : [setting], message };
}

function combinationProblems(design: Design): Problem[] {
  const strategies = strategyNames(design.game).length;
  const payoffs: Model['payoffs'] =
    design.game.kind === 'groups' ? { kind: 'groups', strategies, payoff: () => 0 } : [0, 0, 0, 0];
  const found = design.rules.flatMap(({ kind: rule }) => combinationProblem({ ...design, payoffs, rule }) ?? []);
  return [...new Map(found.map((problem) => [problem.message, problemFor(problem)])).values()];
}

/** The ends of every list come first, since payoffs are usually lowest there. */
function* gameValuesOf(design: Design, isLinear: boolean): Generator<Values> {
  const lists = gameParameters(design.game).map((id): [ParameterId, number[]] => {
    const extra = id === 'cost' ? design.extraCosts.flatMap(({ costs }) => costs) : [];
    const searched = id === 'cost' && design.question.kind === 'threshold';
    return [id, searched ? [0, 1] : [...listOf(design, id), ...extra].sort((a, b) => a - b)];
  });
  if (!isLinear) return yield* combinations(lists.map(([id, list]) => [id, list.slice(0, 1)]));
  yield* combinations(lists.map(([id, list]) => [id, [...new Set([list[0], list[list.length - 1]])]]));
  yield* combinations(lists);
}

/** Groups on unequal weights or too large to tabulate, and linear fitness that could reach 0. */
function populationProblems(design: Design, places: Place[], isLinear: boolean): Problem[] {
  const { question, rules, selection } = design;
  const names = strategyNames(design.game);
  const { kind: rule } = rules.find(({ kind }) => ruleOf(kind).usesOmega) ?? rules[0];
  const omega = selection === 'noise' ? 1 / listOf(design, 'noise')[0] : (listOf(design, 'omega').at(-1) ?? 0);
  const pair = question.kind === 'fixation' && pairOf(question);
  const playing = pair ? pair.map((strategy) => names[strategy]) : names;
  let budget = BUDGET;
  for (const values of gameValuesOf(design, isLinear)) {
    const dynamics = dynamicsOf(design, rule, { ...values, omega });
    for (const { population, sizes } of places) {
      const table = sizes.reduce((sum, size) => sum + groupPayoffCount(playing.length, size), 0);
      // A table that is too large is refused without being made.
      budget -=
        MODEL_COST + (table > MAX_GROUP_PAYOFFS ? 0 : table) + (sizes.length > 1 ? SITE_COST * sizeOf(population) : 0);
      const model = { ...dynamics, population };
      const problem = modelProblem(pair ? amongTwo(model, ...pair) : model, playing);
      if (!problem && budget < 0) return [];
      if (!problem) continue;
      const at = Object.entries(problem.setting === 'fitness' ? values : {}).map(
        ([id, value = NaN]) => `${parameterIn(design, id as ParameterId).symbol} = ${valueText(value)}`,
      );
      return [problemFor({ ...problem, message: `${at.length > 0 ? `At ${at.join(', ')}: ` : ''}${problem.message}` })];
    }
    if (places.length === 0) break;
  }
  return [];
}

function findProblems(design: Design, networks: Networks | undefined): Problem[] {
  const { game, fitness, rules } = design;
  const isLinear = fitness === 'linear' && rules.some(({ kind }) => ruleOf(kind).usesOmega);
  const needsPlaces = isLinear || game.kind === 'groups';
  try {
    const places = needsPlaces ? placesOf(design, networks) : [];
    const failing = isWritten(game) ? formulaProblems(design, game, places) : [];
    return failing.length > 0 || !needsPlaces ? failing : populationProblems(design, places, isLinear);
  } catch (error) {
    if (error instanceof CellError) return [cellProblem(error)];
    if (error instanceof InputError) return [{ path: ['structure'], message: error.message }];
    throw error;
  }
}

/** A form checks one draft several times, and most edits do not touch its model. */
let last: { text: string; networks: Networks | undefined; problems: Problem[] } | undefined;

/** For a design whose game can be read, whose lists are complete, and whose populations can be built. */
export function modelProblems(design: Design, networks: Networks | undefined): Problem[] {
  const clashes = combinationProblems(design);
  if (clashes.length > 0 || (!isWritten(design.game) && design.fitness !== 'linear')) return clashes;
  const text = JSON.stringify({ ...design, method: undefined, seed: undefined, axes: undefined });
  if (last?.text !== text || last.networks !== networks)
    last = { text, networks, problems: findProblems(design, networks) };
  return last.problems;
}
