import type { Mean, Reading } from './means';

/** How a question's results on many networks become one. Trials and flags are pooled for it. */
export interface Pool<Asked, Answer> {
  /** The numbers to average, the main one first. Where any network gives undefined there is no mean. */
  readings(result: Answer): (Reading | undefined)[];
  /** What is counted or named, not averaged, for the networks so far and one more. It may add flags. */
  join(sofar: Answer, next: Answer): Answer;
  /** Puts in the means, in the order of `readings`. */
  finish(joined: Answer, means: (Mean | undefined)[], of: { question: Asked; networks: number }): Answer;
  /** For the methods text: what a mean of these results means, where that is not plain. */
  sentences?(results: Answer[]): string[];
}
