// The survival threshold by simulation: the rounds of its search, as batches of runs that can go to several cores.
import { mayBeDeterministic, runCycles, Runs, type Batch, type Course } from '../../course/batch';
import { ensembleSize } from '../../ensemble/members';
import { sizeOf } from '../../model/model';
import {
  nextStep,
  noteRuns,
  openSurvival,
  type SurvivalFinding,
  type SurvivalGoal,
  type SurvivalState,
} from '../../sampling/survival-search';
import type { Probe } from '../../sampling/survival-scan';
import { typicalModel } from '../../tasks/cycles';
import { continuationFrom, inTurn, type Division } from '../../tasks/division';
import { mapJob } from '../../tasks/job';
import { provenance } from '../../tasks/provenance';
import type { Solver, TaskOf } from '../question';
import { inValues, rangeOf, SCANNED, scanOf, valueAt } from './range';
import type { ThresholdQuestion, ThresholdResult } from './schema';
import { chargedTrials, expectedRuns, sketchSurvival, survivalCycles } from './survival-forecast';
import { survivalMethodsText } from './survival-methods';

type SurvivalTask = TaskOf<ThresholdQuestion, 'precision'>;

interface State {
  search: SurvivalState;
  /** The runs that were asked for, and those that were made: a deterministic one stands for its whole batch. */
  numbered: number;
  made: number;
  trials: number;
  finding?: SurvivalFinding;
  limited?: boolean;
}

interface Part extends Batch {
  at: number;
}

interface Outcome {
  made: number;
  survived: number;
  trials: number;
  certain: boolean;
}

/** The work of a part, about a quarter of a second, and the most parts for one value in a round. */
const [PART_CYCLES, MOST_PARTS] = [5e8, 32];
/** A value of the scan whose side is hard to tell gets runs for this many trials, within these bounds. */
const SCAN = { trials: 1e10, fewest: 256, most: 16_384 };

function divide(task: SurvivalTask, seedName: string): Division<ThresholdResult, State, Part, Outcome> {
  const { question, method } = task;
  const [range, { strategy, steps, start }] = [rangeOf(question)!, question.survival!];
  const model = typicalModel(task);
  const size = sizeOf(model.population);
  const course: Course = { start, steps, measured: 1, watched: strategy };
  const goal: SurvivalGoal = {
    scan: scanOf(range, SCANNED.simulated),
    width: question.width / (range.to - range.from),
    fewestRuns: ensembleSize(task) ?? 0,
    mostScanRuns: Math.min(SCAN.most, Math.max(SCAN.fewest, Math.ceil(SCAN.trials / (steps * size)))),
  };

  function partsOf(state: State, { at, runs }: Probe, trials: number): Part[] {
    const each = Math.max(Math.floor(PART_CYCLES / runCycles(task, model, trials)), Math.ceil(runs / MOST_PARTS));
    const first = state.numbered;
    state.numbered += runs;
    return Array.from({ length: Math.ceil(runs / each) }, (_, index) => ({
      at,
      first: first + index * each,
      count: Math.min(each, runs - index * each),
    }));
  }

  return {
    initial: () => ({
      search: openSurvival(goal.scan, mayBeDeterministic(task, start)),
      numbered: 0,
      made: 0,
      trials: 0,
    }),
    round(state) {
      const { finding, probes } = nextStep(state.search, goal);
      const trials = state.made > 0 ? state.trials / state.made : steps * size;
      const runs = probes.reduce((sum, probe) => sum + probe.runs, state.made);
      state.finding = finding;
      state.limited = probes.length > 0 && state.made > 0 && runs * chargedTrials(trials) > method.maxTrials;
      return state.limited ? [] : probes.flatMap((probe) => partsOf(state, probe, trials));
    },
    work({ at, first, count }, checkpoint) {
      const source = { ...task, values: { ...task.values, [range.id]: valueAt(range, at) } };
      return mapJob(new Runs(source, course, seedName, { first, count }, checkpoint), (totals) => ({
        made: totals.shares.count,
        survived: count - (count * totals.extinct[strategy]) / totals.shares.count,
        trials: totals.trials,
        certain: totals.deterministic,
      }));
    },
    absorb(state, { at, count }, { made, survived, trials, certain }) {
      noteRuns(state.search, { at, runs: count, survived }, certain);
      state.made += made;
      state.trials += trials;
    },
    span({ search, numbered }) {
      const all = Math.max(numbered, expectedRuns(search, goal));
      return [search.runs / all, numbered / all];
    },
    answer({ finding, limited = false, ...state }) {
      const { search, made, trials } = state;
      const continuation = continuationFrom(state);
      return {
        kind: 'threshold',
        outcome: finding!.outcome,
        ...inValues(range, finding!),
        samples: made,
        deterministic: search.deterministic,
        ...provenance(task, { trials, flags: limited ? ['effort-limit'] : [], limited, continuation }),
      };
    },
  };
}

export const sampledSurvival = {
  divide,
  start: (task, seedName, checkpoint) => inTurn(divide(task, seedName), checkpoint),
  cycles: survivalCycles,
  sketch: (task, seedName) => sketchSurvival(task, seedName, (begun) => inTurn(divide(begun, seedName))),
  methodsText: survivalMethodsText,
} satisfies Solver<ThresholdQuestion, ThresholdResult, 'precision'>;
