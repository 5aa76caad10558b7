import { pointAxes, thresholdAxes } from '../../engine/analysis/axes';
import { predictionAt, weakAbundanceAt } from '../../engine/analysis/predictions';
import { hasThresholds } from '../../engine/analysis/thresholds';
import { plannedCurves } from '../../engine/experiment/plan';
import type { Design } from '../../engine/experiment/schema';
import { countPoints } from '../../engine/experiment/validate';
import type { Source } from '../../project/export/columns';
import { exactText } from '../../engine/wording/rounding';
import { withoutRounding } from '../../engine/theory/noise';
import { hasTheory } from '../../engine/theory/scope';
import type { PanelSettings } from '../../project/figure-settings';
import type { Item, PanelKind, Quantity, Reading } from './quantity';
import { predictionOf } from './threshold';

/** Theory for more cells than this takes long enough that it is worked out only if the user asks for the panel. */
const MOST_CELLS_UNASKED = 10_000;

function less({ y, low, high, open, notConverged, tip }: Reading, theory: number): Reading {
  return {
    open,
    notConverged,
    y: withoutRounding(y - theory),
    low: low === undefined ? undefined : low - theory,
    high: high === undefined ? undefined : high - theory,
    tip: () => [
      ...(tip?.() ?? []),
      `Theory ${exactText(theory, 4)}${open ? '' : `, difference ${exactText(withoutRounding(y - theory), 2)}`}`,
    ],
  };
}

function quantity(source: Source, settings: PanelSettings, measured: Quantity): Quantity {
  const { experiment, networks } = source;
  const { design } = experiment;
  const ofThresholds = measured.definition !== undefined;
  // The finite-size formula predicts the crossing.
  const lines = measured.theory.filter(({ curve }) => curve !== 'finite-size' || measured.definition !== 'calibrated');
  const line = lines.find(({ curve }) => curve === settings.theory?.[0]) ?? lines[0];
  const theoryAt = (item: Item): number | undefined =>
    ofThresholds
      ? predictionAt(predictionOf(line.curve, design), design, item, networks)
      : weakAbundanceAt(design, item, networks);
  const name = line.label.replace(/^[A-Z]/, (capital) => capital.toLowerCase());
  const short = line.curve === 'conjecture' ? 'conjecture' : name;
  return {
    ...measured,
    label: `${ofThresholds ? 'c_th' : 'x_C'} − ${short}`,
    items: measured.items.map((item) => {
      const {
        family,
        rule,
        values,
        done,
        readings: [reading],
      } = item;
      const theory = reading && theoryAt(item);
      return {
        family,
        rule,
        values,
        done,
        readings: [reading && theory !== undefined ? less(reading, theory) : undefined],
      };
    }),
    caption: `${measured.caption} Theory is subtracted: ${line.words.name}.`,
    centre: 0,
    parts: measured.parts.map((part) => ({ ...part, ramp: 'purple-green' })),
    threshold: undefined,
    theory: lines.map((one) => ({ ...one, byDefault: one === line, along: () => [] })),
    bands: [],
    guides: [{ axis: 'y', at: 0 }],
  };
}

/** Thresholds less their theory, or abundance less its own where the question has that panel too. */
export function differenceOf(thresholds: PanelKind, abundance?: PanelKind): PanelKind {
  // A map of abundance is compared as a map, even where its costs would also give thresholds.
  const compared = (design: Design): PanelKind =>
    abundance && (!hasThresholds(design) || (pointAxes(design).y && !thresholdAxes(design).y)) ? abundance : thresholds;
  return {
    title: 'Difference from theory',
    isOffered: (design) => hasTheory(design) && (hasThresholds(design) || !!abundance),
    isShown: (design) =>
      compared(design) === thresholds
        ? !!thresholdAxes(design).y && plannedCurves(design).length <= MOST_CELLS_UNASKED
        : !!pointAxes(design).y && countPoints(design) <= MOST_CELLS_UNASKED,
    quantity: (source, settings) => quantity(source, settings, compared(source.experiment.design).quantity(source, {})),
  };
}
