// Some of a point's runs from a start. Each is a function of its number alone, whichever batch it falls in.
import { ensembleSize, memberOfEnsemble } from '../ensemble/members';
import { modelOf, type ModelSource, type Task } from '../experiment/task';
import { noMoments, observed } from '../math/moments';
import { seededRandom, seedWords } from '../math/random';
import { sizeOf, type Model } from '../model/model';
import { loadChain, saveChain, type ChainState } from '../sampling/chain-state';
import { sliceTrials } from '../sampling/schedule';
import { fastestLoop } from '../simulators/choice';
import { Simulation } from '../simulators/simulation';
import type { Checkpoint, Job } from '../tasks/job';
import { correlationOf } from './correlation';
import { logged, note, openLog, type Log, type Window } from './log';
import { isFixed, mayDraw, startingCodes, type Start } from './start';
import { correlatedDistances, picturedOf, seriesSteps, snapshotOf } from './thinning';
import { addTotals, noTotals, type Totals } from './totals';

export interface Course extends Window {
  start: Start;
  /** With these steps for the snapshots of run 0, the series and the correlation are kept too. */
  snapshots?: number[];
  /** Without mutation, a run may end once this strategy has died out. Only its own numbers then mean anything. */
  watched?: number;
}

/** The runs numbered from `first`. In an ensemble, each has the network of its number. */
export interface Batch {
  first: number;
  count: number;
}

export type CourseSource = ModelSource & Pick<Task, 'seed'>;

interface Run {
  log: Log;
  trials: number;
  snapshots: string[];
  isFrozen: boolean;
  usedChance: boolean;
}

interface Saved {
  totals: Totals;
  run?: Run;
  chain?: ChainState;
}

/** What taking the counts after a step costs, and beginning and ending a run for each of its sites. */
const [STEP_CYCLES, SITE_CYCLES] = [200, 150];
const RUN_CYCLES = 60_000;
/** What building a network and its loop costs, and for each of its sites. */
const [NETWORK_CYCLES, NETWORK_SITE_CYCLES] = [4e6, 4000];
const WORD = 0x100000000;

/** A forecast for a run that makes this many trials. */
export function runCycles(source: CourseSource, model: Model, trials: number): number {
  const size = sizeOf(model.population);
  const building = ensembleSize(source) ? NETWORK_CYCLES + NETWORK_SITE_CYCLES * size : 0;
  return building + RUN_CYCLES + SITE_CYCLES * size + trials * (fastestLoop(model).cyclesPerTrial + STEP_CYCLES / size);
}

/** Whether only a tie between top earners could make two runs differ. */
export function mayBeDeterministic(source: CourseSource, start: Start): boolean {
  return isRepeated(source, start) && source.rule === 'best' && source.timing === 'synchronous';
}

function isRepeated(source: CourseSource, start: Start): boolean {
  const isPure = start.kind === 'random' && start.shares?.filter((share) => share > 0).length === 1;
  return (isFixed(start) || isPure) && !source.values.mu && !ensembleSize(source);
}

export class Runs implements Job<Totals> {
  private readonly stem: string;
  private readonly kept: number[];
  private readonly totals: Totals;
  private run?: Run;
  private model!: Model;
  private simulation!: Simulation;
  private slice = 0;

  constructor(
    private readonly source: CourseSource,
    private readonly course: Course,
    seedName: string,
    private readonly batch: Batch,
    checkpoint?: Checkpoint,
  ) {
    // Hashing a long name for each run would cost more than a short run.
    this.stem = seedWords(seedName)[0].toString(36);
    this.kept = course.snapshots ? seriesSteps(course.steps) : [];
    const saved: Saved = checkpoint ? JSON.parse(checkpoint) : { totals: noTotals() };
    [this.totals, this.run] = [saved.totals, saved.run];
    this.build();
    if (saved.chain) loadChain(this.simulation, saved.chain);
  }

  advance(): Totals | undefined {
    const { totals, batch } = this;
    for (let spent = 0; spent < this.slice;) {
      const run = (this.run ??= this.begin());
      const before = run.trials;
      this.proceed(run);
      spent += run.trials - before + this.simulation.size + this.slice / 1000;
      if (run.log.step < this.course.steps) return undefined;
      addTotals(totals, this.totalsOf(run));
      this.run = undefined;
      const isLast = totals.shares.count === batch.count || totals.deterministic;
      if (isLast || ensembleSize(this.source)) this.simulation.release();
      if (isLast) return totals;
      if (!ensembleSize(this.source)) continue;
      this.build();
      return undefined;
    }
    return undefined;
  }

  checkpoint(): Checkpoint {
    const { totals, run } = this;
    return JSON.stringify({ totals, run, chain: run && saveChain(this.simulation) } satisfies Saved);
  }

  progress(): number {
    return (this.totals.shares.count + Math.max(0, this.run?.log.step ?? 0) / this.course.steps) / this.batch.count;
  }

  private get number(): number {
    return this.batch.first + this.totals.shares.count;
  }

  private build(): void {
    this.model = modelOf(memberOfEnsemble(this.source, this.number));
    const { loop, cyclesPerTrial } = fastestLoop(this.model);
    const { size } = (this.simulation = new Simulation(this.model, this.stem, loop));
    this.slice = sliceTrials(size, cyclesPerTrial + STEP_CYCLES / size);
  }

  private begin(): Run {
    const { simulation, model, source, course } = this;
    const random = seededRandom(`${this.stem} ${this.number}`);
    simulation.stream = (BigInt(random() * WORD) << 32n) | BigInt(random() * WORD);
    simulation.setSites(startingCodes(course.start, model.population, simulation.strategyCount, random));
    const counts = simulation.counts();
    const run: Run = {
      log: openLog(counts, (strategy) => model.mu > 0 || mayDraw(course.start, strategy)),
      trials: 0,
      snapshots: [],
      isFrozen: false,
      usedChance: true,
    };
    this.noteStep(run, counts, 0, true);
    if (isRepeated(source, course.start)) run.usedChance = !run.isFrozen && !mayBeDeterministic(source, course.start);
    return run;
  }

  /** One slice. It begins from the sites alone, as a resumed run must. */
  private proceed(run: Run): void {
    const { simulation, slice } = this;
    const { size } = simulation;
    if (run.trials > 0) simulation.setSites(simulation.strategies);
    const end = run.trials + slice;
    let [last, still] = [-1, 0];
    while (run.log.step < this.course.steps && run.trials < end) {
      const rest = (run.log.step + 1) * size - run.trials;
      const asked = Math.min(rest, slice);
      const done = simulation.run(asked);
      run.trials += done;
      if (done >= asked && done < rest) continue;
      const counts = simulation.counts();
      still = counts[0] === last ? still + 1 : 0;
      last = counts[0];
      // Looking costs a pass over the sites, so it is done after 1, 2, 4… steps that left the first count as it was.
      const isSuspect = done < asked || (still > 0 && (still & (still - 1)) === 0) || run.trials >= end;
      this.noteStep(run, counts, run.log.step + 1, isSuspect);
    }
    if (simulation.brokeTie()) run.usedChance = true;
  }

  private noteStep(run: Run, counts: number[], step: number, isSuspect: boolean): void {
    const { simulation, model, course } = this;
    const { watched, snapshots } = course;
    const mutates = model.mu > 0;
    run.isFrozen = !mutates && (counts.includes(simulation.size) || (isSuspect && simulation.isFrozen()));
    const until = run.isFrozen || (!mutates && watched !== undefined && counts[watched] === 0) ? course.steps : step;
    run.isFrozen &&= step < course.steps;
    note(run.log, counts, until, course, this.kept);
    if (!snapshots || this.number > 0) return;
    while (snapshots[run.snapshots.length] <= until && picturedOf(model.population))
      run.snapshots.push(snapshotOf(simulation.strategies, model.population, simulation.strategyCount));
  }

  private totalsOf({ log, trials, snapshots, isFrozen, usedChance }: Run): Totals {
    const { simulation, model, course } = this;
    const { population } = model;
    const counts = simulation.counts();
    const correlation =
      course.snapshots && correlationOf(simulation.strategies, counts, population, correlatedDistances(population));
    return {
      ...logged(log, course, simulation.size),
      extinct: counts.map((count) => Number(count === 0)),
      correlation: correlation ? observed(correlation) : noMoments(),
      snapshots,
      trials,
      frozen: Number(isFrozen),
      deterministic: !usedChance,
    };
  }
}

/** The work of a part, about a quarter of a second; and enough parts for several cores, but not a flood. */
const PART_CYCLES = 5e8;
const [FEWEST_PARTS, MOST_PARTS] = [16, 256];

/** Divides up to `count` runs, numbered from `first`, that cost about `cycles` each. */
export function batchesOf(first: number, count: number, cycles: number): Batch[] {
  const each = Math.max(1, Math.min(Math.floor(PART_CYCLES / cycles), Math.ceil(count / FEWEST_PARTS)));
  return Array.from({ length: Math.min(MOST_PARTS, Math.ceil(count / each)) }, (_, index) => ({
    first: first + index * each,
    count: Math.min(each, count - index * each),
  }));
}
