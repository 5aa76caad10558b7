import type { Design, Question } from '../../engine/experiment/schema';
import { abundance } from './abundance';
import { evolve } from './evolve';
import { fixation } from './fixation';
import { threshold } from './threshold';
import type { QuestionView } from './view';

const QUESTION_VIEWS: { [Kind in Question['kind']]: QuestionView<Kind> } = { abundance, threshold, fixation, evolve };

export function viewOf({ question }: Pick<Design, 'question'>): QuestionView {
  return QUESTION_VIEWS[question.kind];
}
