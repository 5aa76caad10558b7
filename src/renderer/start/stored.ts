// The start of any question that has one, found among its fields.
import type { Start } from '../../engine/course/start';
import type { Design, Question } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import type { Game } from '../../engine/games';
import { liveSizeProblem } from '../../engine/live/limits';
import { viewOf } from '../questions';
import type { StartSetting } from '../questions/view';
import { firstPopulation } from '../structure/population';
import { startAfter, strategyAfter } from './following';

function settingOf(design: Design): StartSetting | undefined {
  return viewOf(design)
    .fields(design.question, design)
    .find((field) => 'start' in field);
}

export function startOf(design: Design): Start | undefined {
  return settingOf(design)?.start;
}

/** Whether Live view can play a run of the design from its start. */
export function isWatchable(design: Design, networks: Networks): boolean {
  const population = startOf(design) && firstPopulation(design, networks);
  return population !== undefined && !liveSizeProblem(population);
}

/** A question without a start stays as it is. */
export function questionFrom(design: Design, start: Start): Question {
  const setting = settingOf(design);
  return setting ? (setting.changed?.(start) ?? { ...design.question, [setting.key]: start }) : design.question;
}

/** The design's question, with a start and a surviving strategy that were chosen in another game brought up to date. */
export function questionAfter(design: Design, before: Game): Question {
  const start = startOf(design);
  const next = start && startAfter(start, before, design.game);
  const question = next && next !== start ? questionFrom(design, next) : design.question;
  if (question.kind !== 'threshold' || !question.survival || before === design.game) return question;
  const strategy = strategyAfter(question.survival.strategy, before, design.game);
  return { ...question, survival: { ...question.survival, strategy } };
}
