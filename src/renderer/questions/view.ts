import type { Start } from '../../engine/course/start';
import type { Parameter } from '../../engine/experiment/parameters';
import type { Design, MethodOf, Question } from '../../engine/experiment/schema';
import type { Option } from '../components/option';

type Kind = Question['kind'];
type QuestionOf<K extends Kind> = Question & { kind: K };

/** How runs begin. The form keeps it in step with the game's strategies, and Live view can watch and paint it. */
export interface StartSetting {
  key: string;
  start: Start;
  /** The whole question with another start, if that is not stored under `key`. */
  changed?(start: Start): Question;
}

/** One setting of a question, stored in it under `key`. The form draws it, and comparisons and searches spell it out. */
export type QuestionField =
  | {
      key: string;
      label: string;
      help?: string;
      options: Option<string>[];
      value: string;
      /** The whole question after a choice, where other settings follow it. */
      chosen?(value: string): Question;
    }
  | {
      key: string;
      parameter: Parameter;
      value: number;
      /** The whole question with another value, if that is not stored under `key`. */
      changed?(value: number): Question;
    }
  /** A short list that may be left out, for the usual one. */
  | { key: string; parameter: Parameter; list?: number[]; usual: number[]; most: number }
  | StartSetting;

/** What the window adds to the engine's entry for a question. */
export interface QuestionView<K extends Kind = Kind> {
  fields(question: QuestionOf<K>, design: Design): QuestionField[];
  /** The question as it must be once the rest of the design has changed. As it was, when absent. */
  suited?(question: QuestionOf<K>, design: Design): QuestionOf<K>;
  /** The goals of "Run to an error bar" that it heeds. */
  goals: Exclude<keyof MethodOf<'precision'>, 'kind' | 'maxTrials'>[];
  /** What choosing it selects, if not "Run to an error bar". */
  usualMethod?: 'runs';
  /** The button that asks for more precision. */
  sharpening: string;
}

export const SMALLER_ERROR_BARS = 'Sharpen the error bars';
