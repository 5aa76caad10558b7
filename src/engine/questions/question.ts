import type { z } from 'zod';
import type { Level } from '../analysis/bracket';
import type { Pool } from '../ensemble/pool';
import type { Parameter, ParameterId } from '../experiment/parameters';
import type { Curve } from '../experiment/plan';
import type { Design, Game, Method, MethodOf } from '../experiment/schema';
import type { Problem } from '../experiment/structure-problems';
import type { Networks, Task } from '../experiment/task';
import type { Division } from '../tasks/division';
import type { Checkpoint, Job } from '../tasks/job';
import type { Sketch } from '../tasks/sketch';
import type { Definition } from './threshold/schema';

/** A question as a design stores it, and the method chosen for it. */
export interface Asking<Asked, Kind extends Method['kind'] = 'precision'> {
  question: Asked;
  method: MethodOf<Kind>;
}

export type TaskOf<Asked, Kind extends Method['kind']> = Omit<Task, 'question' | 'method'> & Asking<Asked, Kind>;

/** One way to answer a question. */
export interface Solver<Asked, Answer, Kind extends Method['kind']> {
  /** `seedName` names the task's own stream of random numbers. */
  start(task: TaskOf<Asked, Kind>, seedName: string, checkpoint?: Checkpoint): Job<Answer>;
  /** For a task whose parts can run side by side. `start` must then run this same division `inTurn`. */
  divide?(task: TaskOf<Asked, Kind>, seedName: string): Division<Answer> | undefined;
  /** A forecast of the work. It is shown before a run and balances shards; no result uses it. */
  cycles(task: TaskOf<Asked, Kind>): number;
  /** A sample of the work, with which the window corrects that forecast. */
  sketch?(task: TaskOf<Asked, Kind>, seedName: string): Sketch | undefined;
  /** How these results were found. There is at least one. */
  methodsText(asking: Asking<Asked, Kind> & Pick<Design, 'game' | 'timing' | 'structure'>, results: Answer[]): string;
}

/** What "run to an error bar" means for a question. */
export interface Precision<Asked, Answer> {
  /** The number that is held against the goal. */
  errorOf(result: Answer): number;
  goalFor(asking: Asking<Asked>, result: Answer): number;
  /** Every setting that asks for more work as it falls. */
  goals(asking: Asking<Asked>): number[];
  /** For a question that holds its goal itself. The others have the method's standard error. */
  withGoal?(question: Asked, goal: number): Asked;
}

/** A column of points.csv. Its name is a public interface. */
export interface ResultColumn<Asked, Answer> {
  name: string;
  about: string;
  /** Whether a design of this question has the column. All do when absent. */
  applies?(design: Design): boolean;
  value(
    result: Answer | undefined,
    at: { question: Asked; design: Design; point: Curve; networks: Networks },
  ): string | number | boolean | null | undefined;
}

/** One number of a result, rounded to its error. */
export interface ResultCell<Answer> {
  title: string;
  text(result: Answer): string | undefined;
}

/** The table of points that people read. */
export interface ResultTable<Asked, Answer> {
  title: string;
  /** Follows "Exact" or "Simulated". */
  caption(exact: boolean, asked: { question: Asked; game: Game }): string;
  columns(exact: boolean, asked: { question: Asked; game: Game }): ResultCell<Answer>[];
}

/** JSON fields, and the same for people. */
export interface Report {
  fields: object;
  lines: string[];
}

/** The command that asks the question of one point. Flags and JSON fields are a public interface. */
export interface QuestionCommand<Asked, Answer> {
  summary: string;
  /** The question's own flags, by name. One whose default follows from the others says so, and is then NaN. */
  numbers?: Record<string, Parameter & { usually?: string }>;
  switches?: Record<string, { help: string; conflicts?: string }>;
  /** Flags that name a strategy, with their help. `question` gets its place in the game. */
  strategies?: Record<string, string>;
  question(
    numbers: Record<string, number>,
    switches: Record<string, boolean>,
    strategies: Record<string, number | undefined>,
  ): Asked;
  /** JSON fields beside those of the stored result. */
  fields?(result: Answer, question: Asked, game: Game): object;
  lines(result: Answer, question: Asked, game: Game): string[];
  /** What follows from the result in some models only. */
  derived?(result: Answer, task: Task): Report | undefined;
}

/** All that the program knows about one kind of question, but for its view and its figure. */
export interface QuestionKind<Asked, Answer> {
  label: string;
  description: string;
  /** Both are objects whose `kind` is the question's name. */
  schema: z.ZodType<Asked> & z.core.$ZodTypeDiscriminable;
  resultSchema: z.ZodType<Answer> & z.core.$ZodTypeDiscriminable;
  /** What the form starts with. */
  initial: Asked;
  /** The parameter whose value it finds, so that its points have none. */
  searches?: ParameterId;
  /** The threshold that it finds, or that a sweep over cost brackets. */
  definition?(question: Asked): Definition;
  /** Whether its points have a mutation rate, and whether that may be 0. */
  mutation(question: Asked): 'needed' | 'optional' | 'none';
  /** All of the question that a result depends on, where its kind is not enough. It enters the name of the seed. */
  subject?(question: Asked): string;
  /** Why a design cannot answer it. */
  problems?(question: Asked, design: Design, networks?: Networks): Problem[];
  solvers: { [Kind in Method['kind']]?: Solver<Asked, Answer, Kind> };
  precision: Precision<Asked, Answer>;
  /** How its answers on the networks of an ensemble are averaged, or `own` if its solvers draw the networks themselves. */
  ensemble(question: Asked): Pool<Asked, Answer> | 'own';
  /** For brackets: a result as an error bar, and its value where neither strategy is favoured. */
  bracket?: { levelOf(result: Answer): Level; neutral: number };
  columns: ResultColumn<Asked, Answer>[];
  /** Those that a written game has for each of its strategies. */
  strategyColumns?(name: string): ResultColumn<Asked, Answer>[];
  /** The classic games have those columns too. */
  namesAllStrategies?: true;
  table?: ResultTable<Asked, Answer>;
  command: QuestionCommand<Asked, Answer>;
}
