import { z } from 'zod';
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

export function solverOf({
  question,
  method,
}: Pick<Design, 'question' | 'method'>): Solver<Question, Result, Method['kind']> {
  const solver = questionOf(question).solvers[method.kind];
  if (!solver) throw new InputError(`The method "${method.kind}" cannot answer the question "${question.kind}".`);
  return solver as Solver<Question, Result, Method['kind']>;
}
