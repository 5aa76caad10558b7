// A task that is made of independent parts, which can run on several cores and give the same numbers as on one.
import type { Checkpoint, Job } from './job';

/**
 * Work goes in rounds, and what a round gave decides the next. All but `work` must be cheap, as the runner calls them.
 * `State`, `Part` and `Outcome` must survive JSON, so they hold no NaN, no Infinity and no typed array.
 */
export interface Division<Answer, State = unknown, Part = unknown, Outcome = unknown> {
  initial(): State;
  /** The parts of the next round. None once the answer is known. It may note in `state` what it has asked for. */
  round(state: State): Part[];
  /** A function of the task and the part alone. */
  work(part: Part, checkpoint?: Checkpoint): Job<Outcome>;
  /** Called in the order of the parts, however they finished. */
  absorb(state: State, part: Part, outcome: Outcome): void;
  answer(state: State): Answer;
  /** An estimate of the task's progress, from 0 to 1, before and after the round that has just been asked for. */
  span(state: State, parts: Part[]): [from: number, to: number];
}

interface Books {
  state: unknown;
  span: [from: number, to: number];
  parts: unknown[];
  absorbed: number;
  /** By their place in the round: the parts that finished before their turn, and those under way. */
  outcomes: Record<number, unknown>;
  checkpoints: Record<number, Checkpoint>;
}

/** FNV-1a. A damaged number in a checkpoint would otherwise pass into the result unseen. */
function checksumOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}

function sealed(books: Books | Pick<Books, 'state'>): Checkpoint {
  const text = JSON.stringify(books);
  return `[${checksumOf(text)},${text}]`;
}

/** For a result: from its last state, the same division with a tighter goal or a higher limit asks for a next round. */
export function continuationFrom(state: unknown): Checkpoint {
  return sealed({ state });
}

function booksIn(checkpoint: Checkpoint): Books | Pick<Books, 'state'> {
  const comma = checkpoint.indexOf(',');
  const text = checkpoint.slice(comma + 1, -1);
  if (checkpoint.slice(1, comma) !== String(checksumOf(text))) throw new Error('The checkpoint is damaged.');
  return JSON.parse(text) as Books;
}

/** Where a divided task stands. Its checkpoint serves a job on one core and a runner with many alike. */
export class Ledger<Answer> {
  private books: Books;

  /** Throws if the checkpoint is damaged. */
  constructor(
    private readonly division: Division<Answer>,
    checkpoint?: Checkpoint,
  ) {
    const books = checkpoint ? booksIn(checkpoint) : { state: division.initial() };
    this.books = 'parts' in books ? (books as Books) : this.opened(books.state);
  }

  get isFinished(): boolean {
    return this.books.parts.length === 0;
  }

  /** The number of parts in this round. */
  get width(): number {
    return this.books.parts.length;
  }

  /** The places of the round's parts that have no outcome yet. */
  open(): number[] {
    const { parts, absorbed, outcomes } = this.books;
    return [...parts.keys()].filter((place) => place >= absorbed && !(place in outcomes));
  }

  partAt(place: number): { part: unknown; checkpoint?: Checkpoint } {
    return { part: this.books.parts[place], checkpoint: this.books.checkpoints[place] };
  }

  save(place: number, checkpoint: Checkpoint): void {
    this.books.checkpoints[place] = checkpoint;
  }

  /** The last outcome of a round begins the next one. */
  record(place: number, outcome: unknown): void {
    const { books, division } = this;
    books.outcomes[place] = outcome;
    delete books.checkpoints[place];
    for (; books.absorbed in books.outcomes; delete books.outcomes[books.absorbed++])
      division.absorb(books.state, books.parts[books.absorbed], books.outcomes[books.absorbed]);
    if (books.absorbed === books.parts.length) this.books = this.opened(books.state);
  }

  answer(): Answer {
    return this.division.answer(this.books.state);
  }

  checkpoint(): Checkpoint {
    return sealed(this.books);
  }

  /** `underWay` is the sum of the progress of the open parts. */
  progress(underWay = 0): number {
    const { parts, absorbed, outcomes, span } = this.books;
    if (this.isFinished) return 1;
    return span[0] + ((span[1] - span[0]) * (absorbed + Object.keys(outcomes).length + underWay)) / parts.length;
  }

  private opened(state: unknown): Books {
    const parts = this.division.round(state);
    const span = parts.length > 0 ? this.division.span(state, parts) : ([1, 1] as Books['span']);
    return { state, span, parts, absorbed: 0, outcomes: {}, checkpoints: {} };
  }
}

/** All the parts, one after another. */
export function inTurn<Answer>(division: Division<Answer>, checkpoint?: Checkpoint): Job<Answer> {
  const ledger = new Ledger(division, checkpoint);
  let current: { place: number; job: Job<unknown> } | undefined;
  return {
    advance() {
      if (!ledger.isFinished) {
        if (!current) {
          const [place] = ledger.open();
          const { part, checkpoint: saved } = ledger.partAt(place);
          current = { place, job: division.work(part, saved) };
        }
        const outcome = current.job.advance();
        if (outcome === undefined) return undefined;
        ledger.record(current.place, outcome);
        current = undefined;
      }
      return ledger.isFinished ? ledger.answer() : undefined;
    },
    checkpoint() {
      if (current) ledger.save(current.place, current.job.checkpoint());
      return ledger.checkpoint();
    },
    progress: () => ledger.progress(current?.job.progress()),
  };
}
