import { InputError, messageOf } from '../../engine/errors';
import type { Result } from '../../engine/experiment/result';
import type { Task } from '../../engine/experiment/task';
import { sum } from '../../engine/math/statistics';
import { Ledger, type Division } from '../../engine/tasks/division';
import type { Checkpoint } from '../../engine/tasks/job';
import { divisionOf } from '../../engine/tasks/start';
import { MAX_ATTEMPTS, type Chore, type ChoreSource } from './chore';

/** News of the parts is gathered this long for one checkpoint. With the workers' and the autosave's delays, under ten seconds. */
const GATHER_MS = 1500;

/** Whoever keeps the point. Nothing follows `finished` or `failed`. */
export interface PointKeeper {
  secondsDone(): number;
  advanced(fraction: number): void;
  /** Undefined if the last checkpoint must not be used again. */
  saved(checkpoint: Checkpoint | undefined): void;
  finished(result: Result): void;
  failed(message: string, retry: boolean): void;
}

/** An unfinished part of the current round. */
interface Open {
  isTaken: boolean;
  fraction: number;
  failures: number;
}

function ledgerFrom(division: Division<Result>, checkpoint?: Checkpoint): Ledger<Result> {
  try {
    return new Ledger(division, checkpoint);
  } catch {
    // Starting over gives the same numbers, so a damaged checkpoint costs only time.
    return new Ledger(division);
  }
}

/** One point whose parts go to several workers. */
export class DividedPoint implements ChoreSource {
  /** By place, in order. */
  private readonly open = new Map<number, Open>();
  private isOver = false;
  private saving?: NodeJS.Timeout;

  private constructor(
    private readonly task: Task,
    private readonly ledger: Ledger<Result>,
    private readonly isResumed: boolean,
    private readonly keeper: PointKeeper,
  ) {
    this.listRound();
  }

  /** Undefined if the task has no parts to hand out. One worker then takes it whole, and says what is wrong with it. */
  static of(task: Task, checkpoint: Checkpoint | undefined, keeper: PointKeeper): DividedPoint | undefined {
    try {
      const division = divisionOf(task);
      const ledger = division && ledgerFrom(division, checkpoint);
      return ledger && !ledger.isFinished ? new DividedPoint(task, ledger, !!checkpoint, keeper) : undefined;
    } catch {
      return undefined;
    }
  }

  get isDividing(): boolean {
    return !this.isOver;
  }

  get hasWorkers(): boolean {
    return [...this.open.values()].some(({ isTaken }) => isTaken);
  }

  /** How many cores it can keep busy. */
  get width(): number {
    return this.ledger.width;
  }

  take(): Chore | undefined {
    for (const [place, open] of this.open) if (!open.isTaken) return this.choreAt(place, open);
    return undefined;
  }

  flush(): void {
    if (!this.saving) return;
    this.cancelSaving();
    this.keeper.saved(this.ledger.checkpoint());
  }

  private choreAt(place: number, open: Open): Chore {
    const { part, checkpoint } = this.ledger.partAt(place);
    const ifWanted =
      <Given extends unknown[]>(act: (...given: Given) => void) =>
      (...given: Given): void =>
        this.isOver ? undefined : act(...given);
    open.isTaken = true;
    return {
      task: this.task,
      resumption: { checkpoint },
      share: { part },
      isWanted: () => !this.isOver,
      secondsDone: () => this.keeper.secondsDone(),
      advance: ifWanted((fraction) => {
        open.fraction = fraction;
        this.tellProgress();
      }),
      save: ifWanted((saved) => {
        if (this.ledger.partAt(place).checkpoint === saved) return;
        this.ledger.save(place, saved);
        open.failures = 0;
        this.saveSoon();
      }),
      putBack: () => void (open.isTaken = false),
      complete: ifWanted((outcome) => this.record(place, outcome)),
      fail: ifWanted((message, retry) => {
        open.isTaken = false;
        if (retry && ++open.failures < MAX_ATTEMPTS) return;
        this.flush();
        this.close();
        this.keeper.failed(message, false);
      }),
    };
  }

  private record(place: number, outcome: unknown): void {
    const { ledger, keeper } = this;
    let result: Result | undefined;
    try {
      ledger.record(place, outcome);
      if (ledger.isFinished) result = ledger.answer();
    } catch (error) {
      this.close();
      // What was saved may be the cause.
      const startsOver = this.isResumed && !(error instanceof InputError);
      if (startsOver) keeper.saved(undefined);
      return keeper.failed(messageOf(error), startsOver);
    }
    if (result) {
      this.close();
      keeper.advanced(1);
      return keeper.finished(result);
    }
    this.open.delete(place);
    if (this.open.size === 0) this.listRound();
    else this.tellProgress();
    this.saveSoon();
  }

  private listRound(): void {
    for (const place of this.ledger.open()) this.open.set(place, { isTaken: false, fraction: 0, failures: 0 });
    this.tellProgress();
  }

  private tellProgress(): void {
    this.keeper.advanced(this.ledger.progress(sum([...this.open.values()].map(({ fraction }) => fraction))));
  }

  private saveSoon(): void {
    this.saving ??= setTimeout(() => this.flush(), GATHER_MS);
  }

  private cancelSaving(): void {
    clearTimeout(this.saving);
    this.saving = undefined;
  }

  private close(): void {
    this.isOver = true;
    this.open.clear();
    this.cancelSaving();
  }
}
