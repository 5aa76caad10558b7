import { SETTINGS } from '../../experiment/settings';
import { gameParameters } from '../../games';
import { isPaperModel, PAPER_MODEL } from '../../theory/scope';
import type { QuestionKind } from '../question';
import { exact } from './exact';
import { pool } from './pool';
import { rangeOf } from './range';
import { rangeProblems } from './range-problems';
import { ratioReport } from './ratio-report';
import { columns, command } from './report';
import { precision } from './sampled';
import { resultSchema, schema, type ThresholdQuestion, type ThresholdResult } from './schema';

const MOST_COST_WIDTH = 0.5;

export const threshold: QuestionKind<ThresholdQuestion, ThresholdResult> = {
  label: 'Find the threshold',
  description: 'At what cost, or other value, does the winner change?',
  schema,
  resultSchema,
  initial: { kind: 'threshold', definition: 'crossing', width: SETTINGS.width.initial },
  searches: 'cost',
  definition: ({ definition }) => definition,
  mutation: ({ definition }) => (definition === 'fixation' ? 'none' : 'needed'),
  subject: ({ definition, vary, from, to }) => (vary ? `${definition} of ${vary} from ${from} to ${to}` : definition),
  problems(question, design) {
    const [{ definition }, range] = [question, rangeOf(question)];
    if (range) return rangeProblems(question, design, range);
    if ((question.from ?? question.to) !== undefined)
      return [{ path: ['question', 'vary'], message: 'A range needs the parameter that it is a range of.' }];
    if (question.width > MOST_COST_WIDTH)
      return [{ path: ['question', 'width'], message: `${SETTINGS.width.label} must be at most ${MOST_COST_WIDTH}.` }];
    if (!gameParameters(design.game).includes('cost')) {
      const message =
        'This game has no cost built in. Choose a parameter to search over, and its range (--vary, --from and --to).';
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
  ensemble: () => pool,
  columns,
  command: { ...command, derived: ratioReport },
};
