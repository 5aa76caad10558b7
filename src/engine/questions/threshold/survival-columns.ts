import { startCode } from '../../course/start-words';
import type { Design } from '../../experiment/schema';
import { strategyNames } from '../../games';
import type { Survival, ThresholdResult } from './schema';
import { FINITE } from './survival-words';

type Made = Pick<ThresholdResult, 'samples' | 'deterministic'> | undefined;
type Cell = string | number | boolean | undefined;

interface SurvivalColumn {
  name: string;
  about: string;
  applies(design: Design): boolean;
  value(design: Design, made: Made): Cell;
}

const survivalOf = ({ question }: Design): Survival | undefined =>
  question.kind === 'threshold' ? question.survival : undefined;

function column(
  name: string,
  about: string,
  read: (survival: Survival, names: string[], made: Made) => Cell,
): SurvivalColumn {
  return {
    name: `survival_${name}`,
    about,
    applies: (design) => survivalOf(design) !== undefined,
    value(design, made) {
      const survival = survivalOf(design);
      return survival && read(survival, strategyNames(design.game), made);
    },
  };
}

/** What both CSV files add for a survival threshold. */
export const SURVIVAL_COLUMNS = [
  column(
    'strategy',
    'The strategy that is extinct in half of the runs at the threshold. It takes the place of the first strategy in direction and outcome, where to be favoured is to survive in most runs.',
    ({ strategy }, names) => names[strategy],
  ),
  column('steps', `Steps in each run, without mutation. ${FINITE}`, ({ steps }) => steps),
  column('start', 'How each run began, as the command line’s --start takes it.', ({ start }, names) =>
    startCode(start, names),
  ),
  column(
    'runs',
    'The runs that the search made. Empty for an exact result.',
    (_survival, _names, made) => made?.samples,
  ),
  column(
    'deterministic',
    'TRUE if chance played no part. The two ends then enclose a step for certain, and are not a 95% interval.',
    (_survival, _names, made) => made?.deterministic,
  ),
];
