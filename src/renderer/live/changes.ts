import type { ParameterId } from '../../engine/experiment/parameters';
import { playIn } from '../../engine/experiment/play';
import type { ModelSource } from '../../engine/experiment/task';
import { gameLabel, isWritten } from '../../engine/games';
import { valueText } from '../../engine/wording/rounding';
import { gameCaption } from '../../figures/model-caption';
import { structureCaption, symbolOf, valuesCaption } from '../structure/caption';
import { labelOf, RULES } from '../structure/options';

/** Something that the user did to a running population. Times are in steps. */
export interface Change {
  /** A drag of a slider or a stroke of paint takes a while. */
  from: number;
  to: number;
  /** Absent for painting. */
  models?: [before: ModelSource, after: ModelSource];
}

const TOLD_IN_FULL = 6;

/** What was changed, and how. Numbers that come or go with a game or kernel need no word of their own. */
function differences(before: ModelSource, after: ModelSource): Map<string, string> {
  const settings = (model: ModelSource): Map<string, string> => {
    const { structure, game, rule, values, networks } = model;
    const { accounting, selfPlay, fitness, timing } = playIn(model);
    return new Map([
      ['the structure', structureCaption(structure, networks).replace(/^./, (first) => first.toLowerCase())],
      ['the game', isWritten(game) ? gameCaption(game) : gameLabel(game).toLowerCase()],
      ['the rule', labelOf(RULES, rule).toLowerCase()],
      ['payoffs', accounting === 'sum' ? 'summed' : 'averaged'],
      ['self-play', selfPlay ? 'on' : 'off'],
      ['fitness', fitness],
      ['timing', timing],
      ...Object.entries(values).map(
        ([id, value]) => [symbolOf(id as ParameterId, model), valueText(value ?? NaN)] as const,
      ),
    ]);
  };
  const old = settings(before);
  const changed = [...settings(after)].filter(([name, text]) => (old.get(name) ?? text) !== text);
  const told = new Map(changed.map(([name, text]) => [name, `${name} from ${old.get(name)} to ${text}`]));
  const [from, to] = [before, after].map(({ values: { omega, noise } }) =>
    valuesCaption(noise === undefined ? (omega === undefined ? {} : { omega }) : { noise }),
  );
  // Typing K in place of ω changes the strength of selection too.
  const isRetyped = (before.values.noise === undefined) !== (after.values.noise === undefined);
  return isRetyped && from && to ? told.set('selection', `selection from ${from} to ${to}`) : told;
}

function subjectOf({ models }: Change): string {
  return models ? [...differences(...models).keys()].join() : 'paint';
}

/**
 * Adds a change to the list. One that goes on with the last within `quiet` steps joins it, and one that comes to
 * nothing, or comes before the first step, is left out.
 */
export function withChange(changes: Change[], change: Change, quiet: number): Change[] {
  if (change.to === 0 || subjectOf(change) === '') return changes;
  const last = changes.at(-1);
  if (!last || change.from > last.to + quiet || subjectOf(last) !== subjectOf(change)) return [...changes, change];
  const models: Change['models'] = last.models && change.models && [last.models[0], change.models[1]];
  const joined = { from: last.from, to: change.to, models };
  if (subjectOf(joined) !== '') return changes.with(-1, joined);
  // There and back again counts if the population ran in between.
  return joined.from === joined.to ? changes.slice(0, -1) : [...changes, change];
}

export function stepText(step: number): string {
  return step.toLocaleString('en', { maximumFractionDigits: step < 100 ? 2 : 0 });
}

/** "c from 0.27 to 0.4 at step 1,200; sites painted at step 1,500". */
export function changesCaption(changes: Change[]): string {
  const told = changes.slice(-TOLD_IN_FULL).map(({ from, to, models }) => {
    const what = models ? [...differences(...models).values()].join(', ') : 'sites painted';
    const [first, last] = [from, to].map(stepText);
    return `${what} ${first === last ? `at step ${last}` : `over steps ${first} to ${last}`}`;
  });
  const earlier = changes.length - told.length;
  return [...(earlier > 0 ? [`${earlier} earlier`] : []), ...told].join('; ');
}
