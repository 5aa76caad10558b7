import { Option, type Command } from 'commander';
import { COURSE } from '../engine/course/settings';
import type { Start } from '../engine/course/start';
import { InputError } from '../engine/errors';
import type { Question } from '../engine/experiment/schema';
import { SETTINGS } from '../engine/experiment/settings';
import { strategyNames, type Game } from '../engine/games';
import { checkRange, numberOption, readList, readNumber } from './flags';
import { strategyFrom } from './game-flags';

const FLAG = '--start';
const FORMS = 'random, shares such as 0.6,0.4, centre:D, one:D, block:10:D, stripes or stripes:5';

export function startOption(): Option {
  return new Option(`${FLAG} <start>`, `how each run begins: ${FORMS} (default: random)`);
}

export function addCourseOptions(command: Command): void {
  // One run is enough to ask for where it is deterministic. Any other point makes two.
  command.addOption(startOption()).addOption(numberOption('samples', { ...SETTINGS.runs, min: 1, whyMin: undefined }));
}

/** The newcomer, and those around it: the first other strategy unless it is named. */
function pairFrom([newcomer, resident]: string[], game: Game): { strategy: number; resident: number } {
  const strategy = strategyFrom(`The strategy in ${FLAG}`, newcomer, game);
  const among =
    resident === undefined ? Number(strategy === 0) : strategyFrom(`The resident in ${FLAG}`, resident, game);
  return { strategy, resident: among };
}

export function startFrom(text: string, game: Game): Start {
  const [form, ...rest] = text.split(':').map((part) => part.trim());
  const width = (typed = ''): number => checkRange(FLAG, COURSE.width, readNumber(FLAG, typed));
  const random = (shares: number[]): Start => ({
    kind: 'random',
    shares: shares.map((share) => checkRange(FLAG, COURSE.share, share)),
  });
  const kind = form.toLowerCase().replace('center', 'centre');
  if (kind === 'random' && rest.length === 1) return random(readList(FLAG, rest[0]));
  if (kind === 'random') return rest.length > 0 ? random(rest.map((part) => readNumber(FLAG, part))) : { kind };
  if ((kind === 'centre' || kind === 'one') && [1, 2].includes(rest.length))
    return { kind: 'mutant', ...pairFrom(rest, game), place: kind === 'one' ? 'random' : kind };
  if (kind === 'block' && [2, 3].includes(rest.length))
    return { kind, width: width(rest[0]), ...pairFrom(rest.slice(1), game) };
  if (kind === 'stripes' && rest.length <= 1) return { kind, ...(rest.length > 0 && { width: width(rest[0]) }) };
  if (rest.length === 0 && /^[-\d.]/.test(form)) return random(readList(FLAG, form));
  const example = FORMS.replaceAll(':D', `:${strategyNames(game)[1]}`);
  throw new InputError(`${FLAG} must be ${example}, not “${text}”.`);
}

export function withStart(question: Question, { start }: { start?: string }, game: Game): Question {
  return question.kind === 'evolve' && start !== undefined ? { ...question, start: startFrom(start, game) } : question;
}
