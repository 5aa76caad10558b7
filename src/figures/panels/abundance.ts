import { pointAxes, thresholdAxes } from '../../engine/analysis/axes';
import { bandOf } from '../../engine/analysis/curves';
import { abundanceLine } from '../../engine/analysis/predictions';
import { hasThresholds } from '../../engine/analysis/thresholds';
import { isExact } from '../../engine/ensemble/origin';
import { hasBand } from '../../engine/experiment/design';
import { bandsOf } from '../../engine/experiment/plan';
import { isWritten } from '../../engine/games';
import type { Source } from '../../project/export/columns';
import { hasTheory } from '../../engine/theory/scope';
import type { Guide } from '../description';
import { STRATEGY_COLOUR } from '../palette';
import { markedThreshold } from './marked-threshold';
import { weakAbundanceWords } from './theory-words';
import { pointItems } from './point-items';
import { originName, type PanelKind, type Quantity } from './quantity';
import { shareReading, sharesQuantity } from './shares';

const HALF: Guide = { axis: 'y', at: 0.5, meaning: 'equal abundance of cooperators and defectors' };
const BAND_COST: Guide = { axis: 'x', at: 0.5, label: 'Cost of the band', meaning: 'that cost' };

function quantity({ experiment, networks }: Source): Quantity {
  const { design } = experiment;
  const axes = pointAxes(design);
  const items = pointItems(experiment, 'abundance', (result) => [shareReading(result, 0, 'C')]);
  const bands = bandsOf(design).flatMap((band) => bandOf(design, experiment.results, band) ?? []);
  // Along N, ω or μ every point has another band, and none of them spans the panel.
  const banded = hasBand(design) && !['n', 'omega', 'mu'].includes(axes.x);
  const errors = isExact(design) || axes.y ? '' : ' Error bars are ± one standard error.';
  return {
    label: 'Cooperator abundance x_C',
    axes,
    parts: [{ label: '', dash: 'solid', colour: STRATEGY_COLOUR.cooperator, ramp: 'strategies' }],
    items,
    marks: originName(design),
    caption: `${originName(design)} abundance of cooperators.${errors}`,
    centre: 0.5,
    theory: hasTheory(design)
      ? [
          {
            curve: 'weak-selection',
            label: 'Weak selection',
            dash: 'dashed',
            byDefault: false,
            words: weakAbundanceWords(design),
            along: (places, axis) => abundanceLine(design, places, axis, networks),
          },
        ]
      : [],
    bands: banded
      ? bands.map(({ mean, standardError }) => ({ low: mean - standardError, high: mean + standardError }))
      : [],
    guides: !hasBand(design) ? [HALF] : axes.x === 'cost' ? [BAND_COST] : [],
    threshold: markedThreshold(experiment),
  };
}

export const abundance: PanelKind = {
  title: 'Abundance',
  // Beside a map of thresholds it would be a map for just one of the costs.
  isShown: (design) => !hasThresholds(design) || !thresholdAxes(design).y,
  quantity: (source) => (isWritten(source.experiment.design.game) ? sharesQuantity : quantity)(source),
};
