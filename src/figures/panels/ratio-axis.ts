// A benefit-to-cost ratio grows without bound as the threshold cost falls to 0, and is ∞ where no ratio is enough.
import type { AxisSettings, PanelSettings } from '../../project/figure-settings';
import type { Axis, Mark, Series } from '../description';
import { verticalAxis } from './plot-axes';

/** Ratios that differ by more than this factor get a logarithmic axis. */
const WIDEST_LINEAR = 30;
/** Theory is followed up to this multiple of the greatest ratio measured. */
const THEORY_REACH = 2;

/** A label and limits chosen for costs would be wrong for ratios, and the other way round. */
export function withRatio(settings: PanelSettings, ratio: boolean, isMap: boolean): PanelSettings {
  return { ...settings, ratio, [isMap ? 'colour' : 'y']: undefined };
}

export function ratioAxis(
  label: string,
  marks: Mark[],
  theory: number[],
  isFlat: boolean,
  settings?: AxisSettings,
): Axis {
  const finite = marks.flatMap(({ y, low = y, high = y }) => [low, high]).filter(Number.isFinite);
  const [least, most] = finite.length > 0 ? [Math.min(...finite), Math.max(...finite)] : [1, 10];
  const followed = theory.filter((value) => value === Infinity || value <= THEORY_REACH * most);
  const others = [least, most, ...followed, ...(isFlat ? [0] : [])];
  const axis = verticalAxis(label, marks, others, { log: most / least > WIDEST_LINEAR, ...settings });
  return axis.infinity ? { ...axis, infinity: { ...axis.infinity, label: 'never' } } : axis;
}

/** Puts ∞ past the axis's break, and lets no line cross the break. */
export function withNeverPlaced(series: Series, { infinity }: Axis): Series {
  const marks = series.marks.flatMap((mark, index) => {
    const isNever = mark.y === Infinity;
    const y = isNever ? (infinity?.at ?? NaN) : mark.y > (infinity?.breakAt ?? Infinity) ? NaN : mark.y;
    const crosses = index > 0 && isNever !== (series.marks[index - 1].y === Infinity);
    return [...(crosses ? [{ x: mark.x, y: NaN }] : []), { ...mark, y }];
  });
  return { ...series, marks };
}
