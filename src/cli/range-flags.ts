import { Option, type Command } from 'commander';
import { COURSE } from '../engine/course/settings';
import { InputError } from '../engine/errors';
import { PARAMETER_IDS, parameterOf, PARAMETERS, type ParameterId } from '../engine/experiment/parameters';
import type { Game, Question, ThresholdQuestion } from '../engine/experiment/schema';
import { tidyName } from '../engine/formulas/names';
import { gameParameters } from '../engine/games';
import { usualWidth } from '../engine/questions/threshold/range';
import { searchedName } from '../engine/questions/threshold/range-words';
import { choicesText } from '../engine/wording/list';
import { flagOf, numberOption, readNumber } from './flags';
import { strategyFrom } from './game-flags';
import { startFrom, startOption } from './start-flags';

export interface RangeOptions {
  vary?: string;
  from?: number;
  to?: number;
  width?: number;
  survival?: string;
  steps?: number;
  start?: string;
}

export function addRangeOptions(command: Command): void {
  command.option('--vary <name>', 'the parameter to search over: one of your game’s, or alpha, omega, mu…');
  for (const [flag, end] of [
    ['--from', 'lower'],
    ['--to', 'upper'],
  ]) {
    const option = new Option(`${flag} <number>`, `the ${end} end of its range`);
    command.addOption(option.argParser((text) => readNumber(flag, text)));
  }
  const survival = new Option(
    '--survival <strategy>',
    'where this strategy is extinct in half of the runs from a start',
  );
  command
    .addOption(survival.conflicts(['calibrated', 'fixation']))
    .addOption(numberOption('steps', COURSE.steps))
    .addOption(startOption());
}

/** By its flag, CSV column or symbol. */
function parameterNamed(typed: string, game: Game): ParameterId {
  const own = gameParameters(game);
  const isSpelled = (id: ParameterId): boolean => [id, flagOf(id).slice(2), searchedName({ id })].includes(typed);
  const hasSymbol = (id: ParameterId): boolean => parameterOf(id).symbol === tidyName(typed);
  const [spelled, named] = [[...own, ...PARAMETER_IDS].find(isSpelled), own.find(hasSymbol)];
  if (spelled && named && spelled !== named)
    throw new InputError(
      `--vary ${typed} could be the game’s parameter or the ${parameterOf(spelled).label.toLowerCase()}. Write ${named} for the first, or model.${spelled} for the second.`,
    );
  const id = spelled ?? named ?? PARAMETER_IDS.find((other) => typed === `model.${other}` || hasSymbol(other));
  if (id) return id;
  const names = [...own.map((other) => parameterOf(other).symbol), 'alpha', 'beta', 'omega', 'mu'];
  throw new InputError(`--vary takes a parameter, such as ${choicesText(names)}, not “${typed}”.`);
}

function inRange(question: ThresholdQuestion, { vary, from, to, width }: RangeOptions, game: Game): ThresholdQuestion {
  if ((vary ?? from ?? to) === undefined) return question;
  const id = parameterNamed(vary ?? 'cost', game);
  // Asked for in full, the usual search is still the usual one.
  if (id === 'cost' && (from ?? 0) === 0 && (to ?? 1) === 1) return question;
  if (from === undefined || to === undefined)
    throw new InputError(`A search over ${vary ?? PARAMETERS.cost.label.toLowerCase()} needs both --from and --to.`);
  if (!Number.isFinite(to - from))
    throw new InputError('--from and --to must be finite. For an exponent, 20 is much like ∞.');
  return { ...question, vary: id, from, to, width: width ?? (usualWidth({ from, to }) || question.width) };
}

export function withRange(question: Question, options: RangeOptions, game: Game): Question {
  if (question.kind !== 'threshold') return question;
  const [ranged, { steps, start }] = [inRange(question, options, game), options];
  if (options.survival === undefined) {
    if ((steps ?? start) === undefined) return ranged;
    const flag = steps === undefined ? '--start' : '--steps';
    throw new InputError(`${flag} belongs to the survival threshold: add --survival and a strategy.`);
  }
  const survival = {
    strategy: strategyFrom('--survival', options.survival, game),
    steps: steps ?? COURSE.steps.initial,
    start: startFrom(start ?? 'random', game),
  };
  const cost = gameParameters(game).includes('cost') && ({ vary: 'cost', from: 0, to: 1 } as const);
  return { ...cost, ...ranged, definition: 'survival', survival };
}
