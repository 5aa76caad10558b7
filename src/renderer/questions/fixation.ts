import { SMALLER_ERROR_BARS, type QuestionView } from './view';

export const fixation: QuestionView<'fixation'> = {
  name: 'Fixation probabilities',
  description: 'How often does one mutant take over, without mutation?',
  initial: { kind: 'fixation' },
  fields: () => [],
  hasPaperProtocol: false,
  goals: ['standardError'],
  isSearch: false,
  sharpening: {
    ...SMALLER_ERROR_BARS,
    errorOf: ({ cooperator, defector }) => Math.max(cooperator.standardError, defector.standardError),
  },
};
