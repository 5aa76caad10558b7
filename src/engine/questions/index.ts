import { z } from 'zod';
import { ensembleSize } from '../ensemble/members';
import type { Pool } from '../ensemble/pool';
import { overEnsemble } from '../ensemble/solver';
import { InputError } from '../errors';
import type { Design, Method } from '../experiment/schema';
import { memberOf, namesOf, someOf } from '../registry';
import { abundance } from './abundance';
import { evolve } from './evolve';
import { fixation } from './fixation';
import type { QuestionKind, Solver } from './question';
import { threshold } from './threshold';

/** In the order of the form and of the command line's help. */
export const QUESTIONS = { abundance, threshold, fixation, evolve };

export type QuestionName = keyof typeof QUESTIONS;
export type Question = (typeof QUESTIONS)[QuestionName]['initial'];
export type Result = z.output<(typeof QUESTIONS)[QuestionName]['resultSchema']>;

export const QUESTION_KINDS = namesOf(QUESTIONS);

/** The entry for a question or a result. Hand it only questions and results of that kind. */
export function questionOf({ kind }: { kind: QuestionName }): QuestionKind<Question, Result> {
  return memberOf<QuestionKind<Question, Result>>(QUESTIONS, kind, 'question');
}

export const questionSchema: z.ZodType<Question> = z.discriminatedUnion(
  'kind',
  someOf(QUESTION_KINDS.map((kind) => QUESTIONS[kind].schema)),
);

export const resultSchema: z.ZodType<Result> = z.discriminatedUnion(
  'kind',
  someOf(QUESTION_KINDS.map((kind) => QUESTIONS[kind].resultSchema)),
);

/** What is measured, without how precisely or how it is then read. */
export function subjectOf(question: Question): string {
  return questionOf(question).subject?.(question) ?? question.kind;
}

export function offersMethod(question: { kind: QuestionName }, method: Method['kind']): boolean {
  return questionOf(question).solvers[method] !== undefined;
}

/** How a design's results are averaged over networks. Undefined without an ensemble, or if its solver draws them itself. */
export function poolOf(design: Pick<Design, 'question' | 'structure'>): Pool<Question, Result> | undefined {
  const pool = ensembleSize(design) && questionOf(design.question).ensemble(design.question);
  return typeof pool === 'object' ? pool : undefined;
}

/** The networks behind a result of an ensemble. Runs from a start draw one each, which may be more than were asked for. */
export function networksUsed(design: Pick<Design, 'question' | 'structure'>, made?: object): number | undefined {
  const asked = ensembleSize(design);
  const runs = made && 'samples' in made ? made.samples : undefined;
  return asked && !poolOf(design) && typeof runs === 'number' ? runs : asked;
}

export function solverOf(
  design: Pick<Design, 'question' | 'method' | 'structure'>,
): Solver<Question, Result, Method['kind']> {
  const { question, method } = design;
  const { solvers, precision } = questionOf(question);
  const solver = solvers[method.kind] as Solver<Question, Result, Method['kind']> | undefined;
  if (!solver) throw new InputError(`The method "${method.kind}" cannot answer the question "${question.kind}".`);
  const pool = poolOf(design);
  return pool ? overEnsemble({ solver, precision, pool, networks: ensembleSize(design)! }) : solver;
}
