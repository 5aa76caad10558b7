import { SMALLER_ERROR_BARS, type QuestionView } from './view';

export const fixation: QuestionView<'fixation'> = {
  fields: () => [],
  goals: ['standardError', 'relativeError'],
  sharpening: SMALLER_ERROR_BARS,
};
