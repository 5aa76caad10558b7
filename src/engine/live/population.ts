import { InputError } from '../errors';
import { Simulation } from '../simulators/simulation';
import type { Model } from '../model/model';
import { graphOf, type Graph } from '../model/weights';
import { inspectSite, type Inspection } from '../rules/inspect';
import { liveSizeProblem } from './limits';

/** Sites that follow each other. */
export interface Stretch {
  first: number;
  count: number;
}

export interface Advance {
  sites: Uint8Array;
  /** How many snapshots to take, which may be none, and the trials before each: at least a step, if that is synchronous. */
  frames: number;
  stride: number;
  /** The sites that a snapshot records. */
  tracked: Stretch;
  /** A site to inspect at the end. */
  inspect?: number;
}

export interface Frame {
  /** Since the frame before. */
  trials: number;
  /** The players of the first strategy, and of each in the game's order. */
  cooperators: number;
  counts: number[];
  tracked: Uint8Array;
}

export interface ContestSummary extends Inspection {
  /** Those beyond the listed competitors. */
  others: { count: number; chance: number };
  /** Over all competitors, before mutation. */
  cooperatorChance: number;
  /** The same for each strategy. */
  chances: number[];
}

export interface Advanced {
  sites: Uint8Array;
  frames: Frame[];
  /** There is no mutation, and no site can change: one kind has taken over, or several have frozen where they are. */
  absorbed: boolean;
  contest?: ContestSummary;
}

const LISTED_COMPETITORS = 60;
const FIRST_SLICE = 256;

function summarise({ player, competitors }: Inspection): ContestSummary {
  const chanceOf = (some: Inspection['competitors']): number => some.reduce((sum, { chance }) => sum + chance, 0);
  const others = competitors.slice(LISTED_COMPETITORS);
  const chances = player.shares.map((_, kind) => chanceOf(competitors.filter(({ strategy }) => strategy === kind)));
  return {
    player,
    competitors: competitors.slice(0, LISTED_COMPETITORS),
    others: { count: others.length, chance: chanceOf(others) },
    cooperatorChance: chances[0],
    chances,
  };
}

/** One population under watch. The caller owns its sites, so it can paint them or carry them to another model. */
export class LivePopulation {
  private readonly simulation: Simulation;
  private graph?: Graph;

  constructor(
    private readonly model: Model,
    seedName: string,
  ) {
    const problem = liveSizeProblem(model.population);
    if (problem) throw new InputError(problem);
    this.simulation = new Simulation(model, seedName);
  }

  /** Ends early, with a shorter last frame, once `outOfTime` says so. */
  advance({ sites, frames: wanted, stride, tracked, inspect }: Advance, outOfTime: () => boolean): Advanced {
    const { simulation, model } = this;
    const { size } = simulation;
    if (sites.length !== size || (inspect ?? 0) >= size) throw new InputError(`This population has ${size} sites.`);
    if (sites.some((code) => code >= simulation.strategyCount))
      throw new InputError(`This game has ${simulation.strategyCount} strategies.`);
    let current = simulation.sites();
    if (current.some((strategy, site) => strategy !== sites[site])) simulation.setSites((current = sites));
    const isAbsorbed = (): boolean => model.mu === 0 && simulation.isFrozen();

    const frames: Frame[] = [];
    let stopped = isAbsorbed();
    while (frames.length < wanted && !stopped) {
      let trials = 0;
      for (let slice = FIRST_SLICE; trials < stride && !stopped; slice *= 2) {
        trials += simulation.run(Math.min(slice, stride - trials));
        stopped = isAbsorbed() || outOfTime();
      }
      current = simulation.sites();
      const counts = simulation.counts();
      frames.push({
        trials,
        cooperators: counts[0],
        counts,
        tracked: current.slice(tracked.first, tracked.first + tracked.count),
      });
    }
    const result = { sites: current, frames, absorbed: isAbsorbed() };
    if (inspect === undefined) return result;
    this.graph ??= graphOf(model.population);
    return { ...result, contest: summarise(inspectSite(model, this.graph, current, inspect)) };
  }
}
