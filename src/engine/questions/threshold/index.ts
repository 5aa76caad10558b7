import { SETTINGS } from '../../experiment/settings';
import { gameParameters } from '../../games';
import { isPaperModel, PAPER_MODEL } from '../../theory/scope';
import type { QuestionKind, Solver } from '../question';
import { exact } from './exact';
import { pool } from './pool';
import { rangeOf } from './range';
import { rangeProblems } from './range-problems';
import { ratioReport } from './ratio-report';
import { columns, command } from './report';
import { precision } from './sampled';
import { resultSchema, schema, type ThresholdQuestion, type ThresholdResult } from './schema';
import { sampledSurvival } from './survival';
import { exactSurvival } from './survival-exact';
import { survivalProblems } from './survival-problems';

const MOST_COST_WIDTH = 0.5;

type Search<Kind extends 'precision' | 'exact'> = Solver<ThresholdQuestion, ThresholdResult, Kind>;

function byDefinition<Kind extends 'precision' | 'exact'>(usual: Search<Kind>, survival: Search<Kind>): Search<Kind> {
  const chosen = ({ question }: { question: ThresholdQuestion }): Search<Kind> =>
    question.survival ? survival : usual;
  return {
    start: (task, seedName, checkpoint) => chosen(task).start(task, seedName, checkpoint),
    divide: (task, seedName) => chosen(task).divide?.(task, seedName),
    cycles: (task) => chosen(task).cycles(task),
    sketch: (task, seedName) => chosen(task).sketch?.(task, seedName),
    methodsText: (asking, results) => chosen(asking).methodsText(asking, results),
  };
}

export const threshold: QuestionKind<ThresholdQuestion, ThresholdResult> = {
  label: 'Find the threshold',
  description: 'At what cost, or other value, does the winner change?',
  schema,
  resultSchema,
  initial: { kind: 'threshold', definition: 'crossing', width: SETTINGS.width.initial },
  searches: 'cost',
  definition: ({ definition }) => definition,
  mutation: ({ definition }) => (definition === 'fixation' || definition === 'survival' ? 'none' : 'needed'),
  subject({ definition, vary, from, to, survival }) {
    const runs = survival && [survival.strategy, survival.steps, Object.entries(survival.start).sort()];
    return vary
      ? `${definition} of ${vary} from ${from} to ${to}${runs ? ` ${JSON.stringify(runs)}` : ''}`
      : definition;
  },
  problems(question, design, networks) {
    const [{ definition }, range] = [question, rangeOf(question)];
    const ofSurvival = survivalProblems(question, design, networks);
    if (range) return [...rangeProblems(question, design, range), ...ofSurvival];
    if (ofSurvival.length > 0) return ofSurvival;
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
  solvers: {
    precision: byDefinition<'precision'>(precision, sampledSurvival),
    exact: byDefinition<'exact'>(exact, exactSurvival),
  },
  precision: {
    errorOf: ({ low, high }) => (high ?? 0) - (low ?? 0),
    goalFor: ({ question }) => question.width,
    goals: ({ question }) => [question.width],
    withGoal: (question, width) => ({ ...question, width }),
  },
  ensemble: ({ survival }) => (survival ? 'own' : pool),
  columns,
  command: { ...command, derived: ratioReport },
};
