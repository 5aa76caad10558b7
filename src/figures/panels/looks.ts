import { DASHES, MARKERS, type FigureSettings, type PanelId } from '../../project/figure-settings';
import type { Styled } from '../description';
import { lookAt } from '../palette';
import type { Trace } from './traces';

export interface StyledTrace {
  trace: Trace;
  style: Styled;
  /** An exact trace that borrows the look, and the legend's line, of the simulated one it lies on. */
  isTwin: boolean;
}

// Stands out against the black of theory, and from the first colours of a neighbouring panel.
const LONE_INTERVALS = '#c1272d';

/** What the user has set takes the place of the default. */
export function withSettings(style: Styled, { series }: FigureSettings): Styled {
  const {
    colour = style.colour,
    marker = style.marker,
    dash = style.dash,
    label = style.label,
  } = series?.[style.key] ?? {};
  return { ...style, colour, marker, dash, label };
}

export function isHidden({ key }: Styled, { series }: FigureSettings): boolean {
  return series?.[key]?.hidden ?? false;
}

/**
 * Gives each trace its look. `joined` says whether points may be joined by lines, and `named` that the axis tells the
 * series apart, so that they can all look alike.
 */
export function styleTraces(
  id: PanelId,
  traces: Trace[],
  { joined, named }: { joined: boolean; named: boolean },
  settings: FigureSettings,
): StyledTrace[] {
  const twinOf = (trace: Trace): Trace | undefined =>
    trace.origin === 'exact'
      ? traces.find(({ origin, model }) => origin === 'simulated' && model === trace.model)
      : undefined;
  const series = [...new Set(traces.filter((trace) => !twinOf(trace)).map(({ items }) => items))];
  const ownStyle = (trace: Trace): Styled => {
    const { parts, marks, areShares } = trace.layer.quantity;
    const place = series.indexOf(trace.items);
    const look = lookAt(place, series.length, parts.length > 1);
    const isAlone = named || series.length === 1;
    // The parts of a series share its colour. Their lines tell them apart, or else their markers.
    // Strategies keep their own colours instead, and leave lines and markers to the series.
    const marker = isAlone || (parts.length > 1 && !joined && !areShares) ? MARKERS[trace.part] : look.marker;
    const dash = areShares ? DASHES[place % (DASHES.length - 1)] : trace.dash;
    return withSettings(
      {
        key: `${id}|${trace.key}`,
        label: trace.label || marks,
        origin: trace.origin,
        marker,
        colour: isAlone || areShares ? (parts[trace.part].colour ?? LONE_INTERVALS) : look.colour,
        dash: joined ? dash : 'none',
      },
      settings,
    );
  };
  return traces.map((trace) => {
    const twin = twinOf(trace);
    if (!twin) return { trace, style: ownStyle(trace), isTwin: false };
    const style: Styled = {
      ...ownStyle(twin),
      key: `${id}|${trace.key}`,
      label: trace.label,
      origin: 'exact',
      dash: 'none',
    };
    return { trace, style: withSettings(style, settings), isTwin: true };
  });
}
