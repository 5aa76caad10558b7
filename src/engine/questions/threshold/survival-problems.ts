import { startProblem } from '../../course/start-problems';
import { paintedStrategies, startingShares } from '../../course/start';
import { ensembleSize } from '../../ensemble/members';
import type { Design } from '../../experiment/schema';
import type { Problem } from '../../experiment/structure-problems';
import type { Networks } from '../../experiment/task';
import { strategyNames } from '../../games';
import { LEAST_WIDTH } from '../../sampling/survival-search';
import { valueText } from '../../wording/rounding';
import type { Survival, ThresholdQuestion } from './schema';

const at = (key: string, message: string): Problem[] => [{ path: ['question', key], message }];

function isPresent({ strategy, start }: Survival, strategies: number): boolean {
  if (start.kind === 'random') return startingShares(start, strategies)[strategy] > 0;
  if (start.kind === 'pattern') return paintedStrategies(start).includes(strategy);
  return start.kind === 'stripes' || strategy === start.strategy || strategy === start.resident;
}

function runProblems(survival: Survival, design: Design, networks?: Networks): Problem[] {
  const names = strategyNames(design.game);
  if (survival.strategy >= names.length)
    return at('survival', 'The game no longer has the strategy whose survival is asked for. Choose another.');
  const problem = startProblem(survival.start, design, networks);
  if (problem) return at('start', problem);
  return isPresent(survival, names.length)
    ? []
    : at(
        'survival',
        `${names[survival.strategy]} is absent from this start, so it cannot survive. Choose another strategy or start.`,
      );
}

/** Beside those of its range. */
export function survivalProblems(question: ThresholdQuestion, design: Design, networks?: Networks): Problem[] {
  const { definition, survival, vary, from = 0, to = 0, width } = question;
  if (definition !== 'survival')
    return survival ? at('definition', 'Only the survival threshold takes a strategy, steps and a start.') : [];
  if (!survival) return at('definition', 'A survival threshold needs a strategy, a number of steps and a start.');
  if (!vary) return at('vary', 'A survival threshold needs a parameter and its range (--vary, --from and --to).');
  const problems = runProblems(survival, design, networks);
  const least = Number((LEAST_WIDTH * (to - from)).toPrecision(3));
  if (design.method.kind !== 'exact' && width < least)
    problems.push(...at('width', `The width must be at least ${valueText(least)} for this range. Narrow the range.`));
  if (design.method.kind === 'exact' && ensembleSize(design)) {
    const message = 'In an ensemble each run draws its own network, so it is simulated. Choose another method.';
    problems.push({ path: ['method', 'kind'], message });
  }
  return problems;
}
