// The points of a followed population whose runs a figure shows, and its CSV files hold.
import { snapshotsIn, type Detail } from '../../engine/course/detail';
import { memberOfEnsemble } from '../../engine/ensemble/members';
import { distinctKeysOf, distinctPointsOf, type Point } from '../../engine/experiment/plan';
import type { Population } from '../../engine/model/model';
import type { EvolveResult } from '../../engine/questions/evolve/schema';
import { populationOf } from '../../engine/structures/stored';
import type { Experiment } from '../project';
import type { Source } from './columns';

export interface Followed extends Point {
  result: EvolveResult;
}

/** Four snapshots fill a row, and four curves can be told apart. */
export const USUAL_POINTS = 4;

/** The finished points in the order of the plan; with `detail`, only those that have stored it. */
export function followedPoints({ design, results }: Experiment, detail?: keyof Detail): Followed[] {
  if (design.question.kind !== 'evolve') return [];
  return [...distinctPointsOf(design)].flatMap((point) => {
    const result = results[point.key];
    return result?.kind === 'evolve' && (!detail || result[detail]) ? { ...point, result } : [];
  });
}

/** With both ends, or else the middle one. */
export function evenlyFrom<Item>(items: Item[], count: number): Item[] {
  if (items.length <= count) return items;
  if (count === 1) return [items[(items.length - 1) >> 1]];
  return Array.from({ length: count }, (_, index) => items[Math.round((index * (items.length - 1)) / (count - 1))]);
}

const isMixed = ({ result }: Followed): boolean => result.extinct.filter((part) => part < 0.5).length > 1;

/** Spread over the points at which several strategies are left, as the others end in one colour. */
function usualPoints(stored: Followed[], count: number): Followed[] {
  const mixed = evenlyFrom(stored.filter(isMixed), count);
  const rest = stored.filter((point) => !isMixed(point));
  const chosen = new Set([...mixed, ...evenlyFrom(rest, count - mixed.length)]);
  return stored.filter((point) => chosen.has(point));
}

export interface Selection {
  stored: Followed[];
  shown: Followed[];
  /** Whether those shown are the user's choice. */
  isChosen: boolean;
  /** How many of the points that the settings name are in the design, but not among those stored. */
  missing: number;
}

function isNamedBy(text: string, key: string): boolean {
  return text
    .trim()
    .split(/ +/)
    .every((word) => ` ${key} `.includes(` ${word} `));
}

/** The points that the settings name, or else `usual` of them. */
export function selectPoints(
  experiment: Experiment,
  detail: keyof Detail,
  wanted: string[] = [],
  usual: number = USUAL_POINTS,
): Selection {
  const stored = followedPoints(experiment, detail);
  const found = wanted.flatMap((text) => stored.find(({ key }) => isNamedBy(text, key)) ?? []);
  const planned = wanted.filter((text) => distinctKeysOf(experiment.design).some((key) => isNamedBy(text, key)));
  const isChosen = found.length > 0;
  const shown = isChosen ? [...new Set(found)] : usualPoints(stored, usual);
  return { stored, shown, isChosen, missing: planned.length - found.length };
}

/** The last step after the start at which some point still shows a pattern, or else the last of all. */
function tellingStep(points: Followed[], steps: number[]): number[] {
  const patterned = points
    .flatMap(({ result }) => snapshotsIn(result))
    .filter(({ step, sites }) => step > 0 && sites.some((site) => site !== sites[0]));
  return patterned.length > 0 ? [Math.max(...patterned.map(({ step }) => step))] : steps.slice(-1);
}

/** The snapshots of an experiment's figure: every step for one point or for chosen ones, and else one step. */
export function selectSnapshots(experiment: Experiment): Selection & { storedSteps: number[]; steps: number[] } {
  const { points, steps: wanted = [] } = experiment.figure.panels?.snapshots ?? {};
  const selection = selectPoints(experiment, 'snapshots', points);
  const { shown, isChosen } = selection;
  const storedSteps = shown.at(0)?.result.snapshots?.steps ?? [];
  const chosen = storedSteps.filter((step) => wanted.includes(step));
  if (chosen.length > 0) return { ...selection, storedSteps, steps: chosen };
  return {
    ...selection,
    storedSteps,
    steps: shown.length === 1 || isChosen ? storedSteps : tellingStep(shown, storedSteps),
  };
}

/** That of the first run, which the snapshots show. */
export function picturedPopulation({ experiment, networks }: Source, { values, result }: Followed): Population {
  const { structure } = memberOfEnsemble({ structure: experiment.design.structure, seed: result.seed }, 0);
  return populationOf(structure, values, networks);
}
