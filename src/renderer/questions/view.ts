import type { Parameter } from '../../engine/experiment/parameters';
import type { Result } from '../../engine/experiment/result';
import type { Design, MethodOf, Question } from '../../engine/experiment/schema';
import type { Option } from '../components/option';

type Kind = Question['kind'];
type QuestionOf<K extends Kind> = Question & { kind: K };

/** One setting of a question, stored in it under `key`. The form draws it, and comparisons and searches spell it out. */
export type QuestionField =
  | { key: string; label: string; help?: string; options: Option<string>[]; value: string }
  | { key: string; parameter: Parameter; value: number };

/** All that the window knows of one question. */
export interface QuestionView<K extends Kind = Kind> {
  name: string;
  description: string;
  initial: QuestionOf<K>;
  fields(question: QuestionOf<K>, design: Design): QuestionField[];
  /** The question as it must be once the rest of the design has changed. As it was, when absent. */
  suited?(question: QuestionOf<K>, design: Design): QuestionOf<K>;
  /** Whether the paper's protocol can answer it. */
  hasPaperProtocol: boolean;
  /** The goals of "Run to an error bar" that it heeds. */
  goals: Exclude<keyof MethodOf<'precision'>, 'kind' | 'maxTrials'>[];
  /** It has a result for each curve, not for each cost. */
  isSearch: boolean;
  sharpening: {
    label: string;
    /** The number that the goal of precision is held against. */
    errorOf(result: Result & { kind: K }): number;
    /** The changes that set that goal. */
    aimAt(goal: number, method: MethodOf<'precision'>, question: QuestionOf<K>): Partial<Design>;
  };
}

/** For questions whose goal is the method's standard error. */
export const SMALLER_ERROR_BARS = {
  label: 'Sharpen the error bars',
  aimAt: (standardError: number, method: MethodOf<'precision'>): Partial<Design> => ({
    method: { ...method, standardError },
  }),
};
