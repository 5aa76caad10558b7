import type { FigureSettings, PanelId } from '../../project/figure-settings';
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

/** Gives each trace its look. `joined` says whether points may be joined by lines. */
export function styleTraces(id: PanelId, traces: Trace[], joined: boolean, settings: FigureSettings): StyledTrace[] {
  const twinOf = (trace: Trace): Trace | undefined =>
    trace.origin === 'exact'
      ? traces.find(({ origin, model }) => origin === 'simulated' && model === trace.model)
      : undefined;
  const own = traces.filter((trace) => !twinOf(trace));
  const series = [...new Set(own.map(({ items }) => items))];
  const ownStyle = (trace: Trace): Styled => {
    const { intervals, marks } = trace.layer.quantity;
    const look = lookAt(own.indexOf(trace), own.length);
    // The parts of a series share its colour.
    const shared = series.length > 1 ? lookAt(series.indexOf(trace.items), series.length) : look;
    const colour = own.length === 1 && intervals ? LONE_INTERVALS : shared.colour;
    const dash = joined ? trace.dash : 'none';
    return withSettings(
      {
        key: `${id}|${trace.key}`,
        label: trace.label || marks,
        origin: trace.origin,
        marker: look.marker,
        colour,
        dash,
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
