import type { Axis, Guide, Series } from '../description';
import { valueAt, shareOf } from '../axis';
import { sitesIn } from '../model-caption';
import { GUIDE_COLOUR } from '../palette';
import type { StyledTrace } from './looks';
import { marksOf } from './theory-series';
import { positionIn } from './traces';

const SAMPLES = 48;
const WORDS = { label: 'Neutral, 1/*N*', meaning: 'the fixation probability without selection, 1/*N*' };

/** The line at 1/N: one across the panel if all its populations are of one size, and otherwise one along each trace. */
export function neutralLines(
  traces: StyledTrace[],
  axis: Axis,
  place: (styled: StyledTrace, x: number) => number,
): { guides: Guide[]; series: Series[]; words?: typeof WORDS } {
  const own = traces.filter(({ trace }) => trace.layer.quantity.hasNeutralLine && trace.items.length > 0);
  const lines = own.map((styled) => {
    const { trace } = styled;
    const { x: id } = trace.layer.quantity.axes;
    const ends = [trace.items[0], trace.items[trace.items.length - 1]].map((item) => positionIn(trace, item));
    const [from, to] = ends.map((end) => shareOf(axis, end));
    const isCurved = !axis.categories && (id === 'n' || id === 'side');
    const positions = isCurved
      ? Array.from({ length: SAMPLES + 1 }, (_, step) => valueAt(axis, from + ((to - from) * step) / SAMPLES))
      : axis.categories
        ? [ends[0]]
        : [axis.min, axis.max];
    const line = positions.map((x) => ({ x, y: 1 / sitesIn(trace.layer, { ...trace.items[0].values, [id]: x }) }));
    return { styled, marks: marksOf(line, axis, (x) => place(styled, x)) };
  });
  const levels = new Set(lines.flatMap(({ marks }) => marks.map(({ y }) => y)).filter(Number.isFinite));
  if (levels.size <= 1) return { guides: [...levels].map((at) => ({ axis: 'y', at, ...WORDS })), series: [] };

  const distinct = new Map<string, Series>();
  for (const { styled, marks } of lines) {
    const key = JSON.stringify(marks);
    const { colour } = styled.style;
    const isShared = axis.categories || (distinct.get(key)?.colour ?? colour) !== colour;
    distinct.set(key, {
      origin: 'theory',
      colour: isShared ? GUIDE_COLOUR : colour,
      marker: 'none',
      dash: 'dotted',
      marks,
    });
  }
  return { guides: [], series: [...distinct.values()], words: WORDS };
}
