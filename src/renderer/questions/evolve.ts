import { COURSE } from '../../engine/course/settings';
import { SMALLER_ERROR_BARS, type QuestionView } from './view';

export const evolve: QuestionView<'evolve'> = {
  fields: (question) =>
    (['steps', 'measured'] as const).map((key) => ({ key, parameter: COURSE[key], value: question[key] })),
  goals: ['standardError'],
  sharpening: SMALLER_ERROR_BARS,
};
