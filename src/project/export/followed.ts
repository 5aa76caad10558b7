// The points of a followed population whose runs a figure shows, and its CSV files hold.
import type { Detail } from '../../engine/course/detail';
import { memberOfEnsemble } from '../../engine/ensemble/members';
import { distinctPointsOf, type Point } from '../../engine/experiment/plan';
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
  /** How many of the points that the settings name are not among those stored. */
  missing: number;
}

/** The points that the settings name, or else `usual` of them. */
export function selectPoints(
  experiment: Experiment,
  detail: keyof Detail,
  wanted: string[] = [],
  usual: number = USUAL_POINTS,
): Selection {
  const stored = followedPoints(experiment, detail);
  const found = wanted.flatMap((text) => {
    const words = text.trim().split(/ +/);
    return stored.find(({ key }) => words.every((word) => ` ${key} `.includes(` ${word} `))) ?? [];
  });
  const shown = found.length > 0 ? [...new Set(found)] : usualPoints(stored, usual);
  return { stored, shown, missing: wanted.length - found.length };
}

/** The snapshots of an experiment's figure: every step for one point or for chosen ones, and else the last. */
export function selectSnapshots(experiment: Experiment): Selection & { storedSteps: number[]; steps: number[] } {
  const { points = [], steps: wanted = [] } = experiment.figure.panels?.snapshots ?? {};
  const selection = selectPoints(experiment, 'snapshots', points);
  const storedSteps = selection.shown.at(0)?.result.snapshots?.steps ?? [];
  const chosen = storedSteps.filter((step) => wanted.includes(step));
  const showsAll = selection.shown.length === 1 || selection.missing < points.length;
  return { ...selection, storedSteps, steps: chosen.length > 0 ? chosen : storedSteps.slice(showsAll ? 0 : -1) };
}

/** That of the first run, which the snapshots show. */
export function picturedPopulation({ experiment, networks }: Source, { values, result }: Followed): Population {
  const { structure } = memberOfEnsemble({ structure: experiment.design.structure, seed: result.seed }, 0);
  return populationOf(structure, values, networks);
}
