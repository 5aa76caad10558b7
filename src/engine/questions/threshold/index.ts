import { SETTINGS } from '../../experiment/settings';
import { gameParameters } from '../../games';
import { isPaperModel, PAPER_MODEL } from '../../theory/scope';
import type { QuestionKind } from '../question';
import { exact } from './exact';
import { ratioReport } from './ratio-report';
import { columns, command } from './report';
import { precision } from './sampled';
import { resultSchema, schema, type ThresholdQuestion, type ThresholdResult } from './schema';

export const threshold: QuestionKind<ThresholdQuestion, ThresholdResult> = {
  label: 'Find the threshold',
  description: 'Up to what cost does cooperation win? No grid to guess.',
  schema,
  resultSchema,
  initial: { kind: 'threshold', definition: 'crossing', width: SETTINGS.width.initial },
  searches: 'cost',
  definition: ({ definition }) => definition,
  subject: ({ definition }) => definition,
  problems({ definition }, design) {
    if (!gameParameters(design.game).includes('cost')) {
      const message =
        'A game of your own has no cost to search over. Choose the donation game, snowdrift or the stag hunt, or sweep one of its parameters.';
      return [{ path: ['question', 'kind'], message }];
    }
    if (definition !== 'calibrated' || isPaperModel(design)) return [];
    const message = `The calibrated threshold is defined only for ${PAPER_MODEL}. Ask for the crossing instead.`;
    return [{ path: ['question', 'definition'], message }];
  },
  solvers: { precision, exact },
  precision: {
    errorOf: ({ low, high }) => (high ?? 0) - (low ?? 0),
    goalFor: ({ question }) => question.width,
    goals: ({ question }) => [question.width],
    withGoal: (question, width) => ({ ...question, width }),
  },
  columns,
  command: { ...command, derived: ratioReport },
};
