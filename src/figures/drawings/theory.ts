import { cellColour } from '../chart/cells';
import { LINE } from '../chart/pen';
import type { Axis, HeatMap, LegendEntry, Painter } from '../description';
import { NO_VALUE_COLOUR } from '../palette';
import { across, down, letterAt, plot, type Body } from './parts';
import type { DrawingOf } from './schema';

/** A threshold that is above 0 by less than this is 0, but for rounding. */
const ROUNDING = 1e-9;
/** Below this width, in millimetres, two plots are stacked. */
const NARROWEST_PAIR = 80;
const BAR_COLOUR = '#555555';

/** A formula's threshold over both exponents: a cell for each value worked out, with ∞ past a gap. */
export function thresholdMapBody(
  { label, exponents, thresholds, marked }: DrawingOf<'threshold-map'>,
  width: number,
): Body {
  const step = exponents[1];
  const last = exponents[exponents.length - 2];
  const infinity = { breakAt: last + step, at: last + 3 * step };
  const axis = (title: string): Axis => ({
    label: title,
    min: -step / 2,
    max: last + 4.5 * step,
    log: false,
    infinity,
  });
  const [x, y] = [axis('Interaction exponent α'), axis('Competition exponent β')];
  const placeOf = (exponent: number): number => (exponent === Infinity ? infinity.at : exponent);
  // A cell runs on under the next, if there is one, so that no seam shows between them.
  const endsOf = (exponent: number): number[] =>
    (exponent === Infinity ? [-1.5, 1.5] : [-0.5, exponent < last ? 1.5 : 0.5]).map(
      (steps) => placeOf(exponent) + steps * step,
    );
  const map: HeatMap = { cells: [], scale: { label, min: 0, max: 0.5, log: false } };

  const paint: Painter = ({ context, em, ink, ground }, area) => {
    exponents.forEach((beta, row) => {
      const [bottom, top] = endsOf(beta).map((end) => down(area, y, end));
      exponents.forEach((alpha, column) => {
        const [left, right] = endsOf(alpha).map((end) => across(area, x, end));
        const threshold = thresholds[row][column];
        context.fillStyle = cellColour(map, threshold > ROUNDING ? threshold : undefined);
        context.fillRect(left, top, right - left, bottom - top);
      });
    });
    context.beginPath();
    context.arc(across(area, x, placeOf(marked.alpha)), down(area, y, placeOf(marked.beta)), 0.36 * em, 0, 2 * Math.PI);
    Object.assign(context, { strokeStyle: ground, lineWidth: 3.5 * LINE * em }).stroke();
    Object.assign(context, { strokeStyle: ink, lineWidth: 1.3 * LINE * em }).stroke();
  };

  const legend: LegendEntry[] = [
    { label: marked.label, sample: { kind: 'series', origin: 'exact', colour: 'ink', marker: 'circle', dash: 'none' } },
    { label: 'None above 0', sample: { kind: 'patch', colour: NO_VALUE_COLOUR } },
  ];
  return { panels: [plot({ x, y, map, paint, legend })], columns: 1, height: Math.max(45, width - 8) };
}

/** Weight against distance as bars, on one scale for all kernels. */
export function kernelsBody({ kernels }: DrawingOf<'kernels'>, width: number): Body {
  const largest = Math.max(...kernels.flatMap(({ weights }) => weights));
  const y = { label: 'Weight of one site', min: 0, max: 1.08 * largest, log: false };
  const panels = kernels.map(({ title, weights }, index) => {
    const x = { label: 'Distance *r*', min: 0.3, max: weights.length + 0.7, log: false, whole: true };
    const paint: Painter = ({ context }, area) => {
      context.fillStyle = BAR_COLOUR;
      weights.forEach((weight, nearer) => {
        const [left, right] = [0.65, 1.35].map((edge) => across(area, x, nearer + edge));
        const top = down(area, y, weight);
        context.fillRect(left, top, right - left, area.top + area.height - top);
      });
    };
    const legend: LegendEntry[] = [{ label: title, sample: { kind: 'none' } }];
    return plot({ x, y, paint, legend, letter: letterAt(index, kernels.length) });
  });
  const columns = width < NARROWEST_PAIR ? 1 : panels.length;
  return { panels, columns, height: (panels.length / columns) * Math.max(45, (0.65 * width) / columns) };
}
