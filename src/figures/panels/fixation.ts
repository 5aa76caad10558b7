import { pointAxes } from '../../engine/analysis/axes';
import { isExact } from '../../engine/ensemble/origin';
import { isConverged, type FixationResult, type FixationSide } from '../../engine/experiment/result';
import type { Design } from '../../engine/experiment/schema';
import { isWritten, strategiesOf } from '../../engine/games';
import { pairOf } from '../../engine/questions/fixation/schema';
import { subscripted } from '../../engine/questions/wording';
import { literal } from '../../project/export/markup';
import type { Source } from '../../project/export/columns';
import { countText, exactText, intervalText, roundedTo, withError } from '../../engine/wording/rounding';
import { STRATEGY_COLOUR } from '../palette';
import { markedThreshold } from './marked-threshold';
import { pointItems } from './point-items';
import { originName, type PanelKind, type Part, type Quantity, type Reading } from './quantity';
import { strategyTitle } from './shares';

type Read = (side: FixationSide, symbol: string, exact: boolean) => Reading | undefined;

/** A mean of exact results took none. */
const attemptsTip = (attempts: number): string[] => (attempts > 0 ? [`${countText(attempts)} attempts`] : []);

const readProbability: Read = ({ probability, low, high, attempts }, symbol, exact) => {
  if (exact) return { y: probability, tip: () => [`${symbol} = ${exactText(probability)} (exact)`] };
  const tip = (): string[] => [
    `${symbol} = ${roundedTo(probability, (high - low) / 2)}, 95% interval ${intervalText(low, high)}`,
    ...attemptsTip(attempts),
  ];
  return { y: probability, low, high, tip };
};

const readTime: Read = ({ meanTime, meanTimeError, attempts }, symbol, exact) => {
  if (meanTime === null) return undefined;
  if (exact) return { y: meanTime, tip: () => [`${symbol} = ${exactText(meanTime)} steps (exact)`] };
  const error = meanTimeError ?? 0;
  const tip = (): string[] => [
    `${symbol} = ${withError(meanTime, error)} steps (standard error)`,
    ...attemptsTip(attempts),
  ];
  return { y: meanTime, low: meanTime - error, high: meanTime + error, tip };
};

/** The two invasions: their symbols, their looks, and the words for them in a caption. */
function invasionsOf({ game, question }: Design, letter: string): { symbols: string[]; parts: Part[]; who: string } {
  if (!isWritten(game) || question.kind !== 'fixation') {
    const symbols = [`${letter}_C`, `${letter}_D`];
    const parts: Part[] = [
      { label: symbols[0], dash: 'solid', colour: STRATEGY_COLOUR.cooperator, ramp: 'cooperator' },
      { label: symbols[1], dash: 'dashed', colour: STRATEGY_COLOUR.defector, ramp: 'defector' },
    ];
    return { symbols, parts, who: 'one cooperator (C) or one defector (D)' };
  }
  const pair = pairOf(question).map((place) => strategiesOf(game)[place]);
  const symbols = pair.map(({ name }) => subscripted(letter, name));
  const [mutant, resident] = pair.map(strategyTitle);
  return {
    symbols,
    parts: pair.map(({ colour }, side) => ({
      label: `${symbols[side]} in ${literal(pair[1 - side].name)}`,
      dash: side === 0 ? 'solid' : 'dashed',
      colour,
    })),
    who: `one player of ${mutant} in a population of ${resident}, or the reverse`,
  };
}

function quantityOf({ experiment }: Source, letter: string, read: Read, [label, what, errors]: string[]): Quantity {
  const { design } = experiment;
  const axes = pointAxes(design);
  const exact = isExact(design);
  const { symbols, parts, who } = invasionsOf(design, letter);
  const readings = (result: FixationResult): (Reading | undefined)[] =>
    [result.cooperator, result.defector].map((side, index) => {
      const reading = read(side, symbols[index], exact);
      return reading && { ...reading, notConverged: !isConverged(result) };
    });
  return {
    label,
    axes,
    parts,
    items: pointItems(experiment, 'fixation', readings),
    marks: originName(design),
    caption: `${originName(design)} ${what} ${who}, placed at random.${exact || axes.y ? '' : ` Error bars are ${errors}.`}`,
    theory: [],
  };
}

export const fixation: PanelKind = {
  title: 'Fixation probability',
  isShown: () => true,
  quantity: (source) => ({
    ...quantityOf(source, 'ρ', readProbability, [
      'Fixation probability ρ',
      'probability of fixation of',
      '95% intervals',
    ]),
    hasNeutralLine: true,
    threshold: markedThreshold(source.experiment),
  }),
};

export const time: PanelKind = {
  title: 'Time to fixation',
  isShown: () => false,
  quantity: (source) =>
    quantityOf(source, 't', readTime, [
      'Mean time to fixation (steps)',
      'mean duration of a takeover by',
      '± one standard error',
    ]),
};
