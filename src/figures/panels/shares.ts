import { pointAxes } from '../../engine/analysis/axes';
import { isExact } from '../../engine/ensemble/origin';
import { isConverged, originOf, type AbundanceResult } from '../../engine/experiment/result';
import { strategiesOf, type Strategy } from '../../engine/games';
import { sharesOf } from '../../engine/questions/abundance/schema';
import { subscripted } from '../../engine/questions/wording';
import { countText, exactText, withError } from '../../engine/wording/rounding';
import type { Source } from '../../project/export/columns';
import { literal } from '../../project/export/markup';
import { pointItems } from './point-items';
import { originName, type Part, type Quantity, type Reading } from './quantity';

/** "Loners (L)", in the notation of labels. No two strategies of a game have the same. */
export function strategyTitle({ name, label }: Required<Strategy>): string {
  return literal(label === name ? name : `${label} (${name})`);
}

export const SHARE_LABEL = 'Share of the population';

export function strategyParts(strategies: Required<Strategy>[]): (Part & { colour: string })[] {
  return strategies.map((strategy) => ({ label: strategyTitle(strategy), dash: 'solid', colour: strategy.colour }));
}

/** The share of one strategy, by its place in the game. */
export function shareReading(result: AbundanceResult, strategy: number, name: string): Reading {
  const { samples, trials, method, ensemble } = result;
  const { shares, shareErrors } = sharesOf(result);
  const [y, error] = [shares[strategy], shareErrors[strategy]];
  if (originOf(result) === 'exact') return { y, tip: () => [`${subscripted('x', name)} = ${exactText(y)} (exact)`] };
  return {
    y,
    low: y - error,
    high: y + error,
    notConverged: !isConverged(result),
    tip: () => [
      `${subscripted('x', name)} = ${withError(y, error)} (standard error)`,
      ...(ensemble ? [`Mean over ${countText(ensemble.networks)} networks`] : []),
      ...(samples > 0
        ? [`${countText(samples)} ${method === 'paper' ? 'samples' : 'batches'}, ${countText(trials)} trials`]
        : []),
    ],
  };
}

/** The abundance of every strategy of a written game. */
export function sharesQuantity({ experiment }: Source): Quantity {
  const { design } = experiment;
  const axes = pointAxes(design);
  const strategies = strategiesOf(design.game);
  const errors = isExact(design) ? '' : ' Error bars are ± one standard error.';
  return {
    label: SHARE_LABEL,
    axes,
    parts: strategyParts(strategies),
    areShares: true,
    items: pointItems(experiment, 'abundance', (result) =>
      strategies.map(({ name }, strategy) => shareReading(result, strategy, name)),
    ),
    marks: originName(design),
    caption: `${originName(design)} long-run share of ${axes.y ? 'one strategy.' : `each strategy.${errors}`}`,
    theory: [],
    guides: [{ axis: 'y', at: 1 / strategies.length, meaning: `equal shares, 1/${strategies.length}` }],
  };
}
