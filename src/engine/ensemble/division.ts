// A question on each network of an ensemble, and the mean of the answers.
import { FLAGS, type Flag } from '../experiment/provenance';
import type { Method, Question } from '../experiment/schema';
import type { Task } from '../experiment/task';
import type { Result } from '../questions';
import type { Precision, Solver } from '../questions/question';
import { namesOf } from '../registry';
import { CYCLES_A_SECOND } from '../tasks/cycles';
import type { Division } from '../tasks/division';
import { provenance } from '../tasks/provenance';
import { addReading, meanOf, noSums, scatterOf, typicalMember, type Mean, type Sums } from './means';
import { memberJobs } from './member-jobs';
import type { Pool } from './pool';
import { firstDemand, memberTask, storedGoals, trialsEach, type Demand } from './precision';

/** What an ensemble needs of its question. */
export interface Pooled {
  solver: Solver<Question, Result, Method['kind']>;
  precision: Precision<Question, Result>;
  pool: Pool<Question, Result>;
  networks: number;
}

/** One pass over all the networks. If its mean misses the goal for want of sampling, a stricter one takes its place. */
interface Pass {
  number: number;
  demand: Demand;
  /** The trials of earlier passes, and of this one. */
  spent: number;
  trials: number;
  done: number;
  joined?: Result;
  /** By reading; null where a network had none. */
  sums: (Sums | null)[];
  flags: Flag[];
  limited: boolean;
}

interface Members extends Demand {
  first: number;
  count: number;
}

const MOST_PASSES = 3;
/** Halving the errors takes four times the trials, and a pass may overshoot. */
const NEXT_PASS_WORK = 6;
/** Exact solutions of one network differ by this much with the order of its sites. */
const ALIKE = 1e-8;
const PART_SECONDS = 0.1;
const MOST_IN_A_PART = 32;
const [FEWEST_PARTS, MOST_PARTS] = [16, 256];

function passAt(number: number, demand: Demand, spent: number): Pass {
  return { number, demand, spent, trials: 0, done: 0, sums: [], flags: [], limited: false };
}

export class EnsembleDivision implements Division<Result, Pass, Members, Result[]> {
  constructor(
    private readonly task: Task,
    private readonly seedName: string,
    private readonly pooled: Pooled,
  ) {}

  initial(): Pass {
    return passAt(1, firstDemand(this.task.method, this.pooled.networks), 0);
  }

  round(pass: Pass): Members[] {
    const { networks, solver } = this.pooled;
    if (pass.done === networks) {
      if (!this.wantsAnotherPass(pass) || !this.affordsAnotherPass(pass)) return [];
      Object.assign(pass, this.nextPass(pass), { joined: undefined });
    }
    const seconds = solver.cycles(this.member(0, pass.demand)) / CYCLES_A_SECOND;
    const size = Math.min(MOST_IN_A_PART, Math.ceil(networks / FEWEST_PARTS), Math.floor(PART_SECONDS / seconds) || 1);
    const parts: Members[] = [];
    for (let first = pass.done; first < networks && parts.length < MOST_PARTS; first += size)
      parts.push({ first, count: Math.min(size, networks - first), ...pass.demand });
    return parts;
  }

  work(members: Members, checkpoint?: string): ReturnType<typeof memberJobs<Result>> {
    return memberJobs(
      members,
      (member, from) =>
        this.pooled.solver.start(this.member(member, members), `${this.seedName} network ${member}`, from),
      checkpoint,
    );
  }

  absorb(pass: Pass, _members: Members, results: Result[]): void {
    const { pool } = this.pooled;
    for (const result of results) {
      pool.readings(result).forEach((reading, index) => {
        const sums = pass.done === 0 ? noSums() : pass.sums[index];
        if (sums && reading) addReading(sums, reading);
        pass.sums[index] = reading ? sums : null;
      });
      pass.joined = pass.joined ? pool.join(pass.joined, result) : result;
      pass.flags = [...new Set([...pass.flags, ...result.flags])];
      pass.limited ||= result.limit !== undefined;
      pass.trials += result.trials;
      pass.done++;
    }
  }

  answer(pass: Pass): Result {
    const { task, pooled } = this;
    const { question, method } = task;
    const result = { ...this.read(pass, (sums) => meanOf(sums)) };
    delete result.limit;
    const flags = new Set([...pass.flags, ...result.flags]);
    const [main] = pass.sums;
    const lacksEffort = this.wantsAnotherPass(pass);
    if (lacksEffort) flags.add('effort-limit');
    if (this.shortfall(pass, (sums) => meanOf(sums)) > 1) {
      if (flags.size === 0 || this.scatterMissesGoal(pass)) flags.add('few-networks');
    }
    // Only the mean was asked to be precise.
    else if (main) flags.delete('effort-limit');
    if (method.kind === 'exact' && main && scatterOf(main) < ALIKE) flags.add('networks-alike');
    return {
      ...result,
      ...provenance(task, {
        trials: pass.spent + pass.trials,
        flags: namesOf(FLAGS).filter((flag) => flags.has(flag)),
        limited: pass.limited || lacksEffort,
      }),
      ensemble: {
        networks: pooled.networks,
        scatter: main && scatterOf(main),
        ...(method.kind === 'precision' && { goals: storedGoals(pooled.precision, { question, method }) }),
      },
    };
  }

  span({ number, done }: Pass, parts: Members[]): [from: number, to: number] {
    const { first, count } = parts[parts.length - 1];
    const before = number === 1 ? 0 : 1 / 5;
    const at = (members: number): number => before + ((1 - before) * members) / this.pooled.networks;
    return [at(done), at(first + count)];
  }

  private member(member: number, demand: Demand): Task {
    return memberTask(this.task, this.pooled.precision, member, demand);
  }

  private read({ joined, sums }: Pass, average: (sums: Sums) => Mean | undefined): Result {
    const { pool, networks } = this.pooled;
    const means = sums.map((each) => (each ? average(each) : undefined));
    return pool.finish(joined!, means, { question: this.task.question, networks });
  }

  /** The error over the one that is wanted; 0 for a method that has no goal. */
  private shortfall(pass: Pass, average: (sums: Sums) => Mean | undefined): number {
    const { question, method } = this.task;
    if (method.kind !== 'precision') return 0;
    const [{ precision }, result] = [this.pooled, this.read(pass, average)];
    return precision.errorOf(result) / precision.goalFor({ question, method }, result);
  }

  /** Even if sampling added two standard deviations more to the scatter than it does on average. */
  private scatterMissesGoal(pass: Pass): boolean {
    const discount = 1 + 2 * Math.sqrt(2 / (this.pooled.networks - 1));
    return this.shortfall(pass, (sums) => meanOf(sums, discount)) > 1;
  }

  private wantsAnotherPass(pass: Pass): boolean {
    if (pass.number === MOST_PASSES || pass.limited) return false;
    return this.shortfall(pass, (sums) => meanOf(sums)) > 1 && !this.scatterMissesGoal(pass);
  }

  private trialsLeft({ spent, trials }: Pass): number {
    const { method } = this.task;
    return method.kind === 'precision' ? method.maxTrials - spent - trials : 0;
  }

  private affordsAnotherPass(pass: Pass): boolean {
    return this.trialsLeft(pass) >= NEXT_PASS_WORK * pass.trials;
  }

  private nextPass(pass: Pass): Pass {
    // Networks often overshoot their goal, so halving the goal itself could ask for nothing.
    const looseness = Math.min(pass.demand.looseness, this.shortfall(pass, typicalMember)) / 2;
    const maxTrials = trialsEach(this.trialsLeft(pass), this.pooled.networks);
    return passAt(pass.number + 1, { looseness, maxTrials }, pass.spent + pass.trials);
  }
}
