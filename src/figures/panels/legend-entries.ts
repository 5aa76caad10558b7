import type { FigureSettings } from '../../project/figure-settings';
import type { LegendEntry, Panel, Series, Styled } from '../description';
import { BAND_COLOUR, GUIDE_COLOUR } from '../palette';
import type { StyledTrace } from './looks';

/** From this many on, labels that differ only in a value share a heading. */
const LEAST_FOR_HEADING = 5;

export const DRIFTING: LegendEntry = { label: 'Still drifting', sample: { kind: 'drifting' } };

export function heading(label: string): LegendEntry {
  return { label, sample: { kind: 'none' } };
}

export function seriesEntry(style: Styled, intervals?: boolean): LegendEntry {
  return { label: style.label, sample: { kind: 'series', ...style, intervals } };
}

export function guideEntry(label: string): LegendEntry {
  return { label, sample: { kind: 'series', origin: 'theory', colour: GUIDE_COLOUR, marker: 'none', dash: 'dotted' } };
}

/** Says what the bars of several series are. */
function intervalEntry(label: string, origin: Series['origin'] = 'simulated'): LegendEntry {
  const marker = origin === 'exact' ? 'circle' : 'none';
  return { label, sample: { kind: 'series', origin, colour: 'ink', marker, dash: 'none', intervals: true } };
}

/** "α = 1", "α = 2"… become "α =", "1", "2"…, which leaves more of the page to the data. */
function withSharedHeading(entries: LegendEntry[]): LegendEntry[] {
  const parts = entries.map(({ label }) => /^([^,:]+ =) (\S+)$/.exec(label));
  const shared = parts[0]?.[1];
  if (!shared || entries.length < LEAST_FOR_HEADING || parts.some((part) => part?.[1] !== shared)) return entries;
  return [heading(shared), ...entries.map((entry, index) => ({ ...entry, label: parts[index]?.[2] ?? '' }))];
}

/** Each series once and each part once, in place of every pair of them. */
function bySeriesAndPart(listed: StyledTrace[], named: boolean): LegendEntry[] {
  const { areShares } = listed[0].trace.layer.quantity;
  const firsts = listed.filter(({ trace }) => trace.part === 0);
  const series = named
    ? []
    : firsts.map(({ trace, style }) =>
        seriesEntry({
          ...style,
          ...(areShares && { colour: 'ink' }),
          label: trace.seriesLabel || trace.layer.quantity.marks,
        }),
      );
  const parts = listed
    .filter(({ trace }) => trace.items === listed[0].trace.items)
    .map(({ trace, style }): LegendEntry => {
      const label = trace.layer.quantity.parts[trace.part].label;
      if (areShares && !named) return { label, sample: { kind: 'patch', colour: style.colour } };
      return seriesEntry(
        named
          ? { ...style, label }
          : { ...style, label, colour: 'ink', marker: style.dash === 'none' ? style.marker : 'none' },
      );
    });
  return areShares ? [...parts, ...withSharedHeading(series)] : [...withSharedHeading(series), ...parts];
}

/** The entries of what was measured. `named` says that the axis names the series. */
export function measuredEntries(shown: StyledTrace[], named: boolean, settings: FigureSettings): LegendEntry[] {
  const listed = shown.filter(({ isTwin }) => !isTwin);
  if (listed.length === 0) return [];
  const { parts, intervals, marks } = listed[0].trace.layer.quantity;
  const count = new Set(listed.map(({ trace }) => trace.items)).size;
  const isRestyled = listed.some(({ style }) => Object.values(settings.series?.[style.key] ?? {}).some(Boolean));
  if (parts.length > 1 && count > 1 && !isRestyled && listed.length === count * parts.length)
    return bySeriesAndPart(listed, named);

  const entryOf = ({ style }: StyledTrace, label = style.label): LegendEntry =>
    seriesEntry({ ...style, label }, intervals);
  if (parts.length === 1 && named && (count > 1 || listed[0].trace.label)) {
    const kinds = new Map(listed.toReversed().map((one) => [one.trace.layer.quantity.marks, one]));
    return Array.from(kinds, ([label, one]) => entryOf(one, label)).toReversed();
  }
  const entries = withSharedHeading(listed.map((one) => entryOf(one)));
  if (
    !intervals ||
    listed.some(({ trace, style }) => trace.layer.quantity.marks !== marks || style.label.startsWith(marks))
  )
    return entries;
  if (listed.length > 1) return [intervalEntry(marks, listed[0].trace.origin), ...entries];
  return isRestyled ? entries : [entryOf(listed[0], `${marks} (${listed[0].style.label})`)];
}

/** Explains the signs that a panel uses. `byOrigin` adds open and filled markers, where labels do not tell them apart. */
export function signEntries(series: Series[], bands: Panel['bands'], byOrigin: boolean): LegendEntry[] {
  const marks = series.flatMap((one) => one.marks);
  const has = (name: Series['origin']): boolean => series.some((one) => one.origin === name && one.marks.length > 0);
  const origin = (name: 'simulated' | 'exact', label: string): [boolean, LegendEntry] => [
    byOrigin && has('exact') && has(name),
    { label, sample: { kind: 'series', origin: name, colour: 'ink', marker: 'circle', dash: 'none' } },
  ];
  const arrow = (direction: 'up' | 'down', label: string): [boolean, LegendEntry] => [
    marks.some(({ open }) => open === direction),
    { label, sample: { kind: 'open', direction } },
  ];
  const entries: [boolean, LegendEntry][] = [
    origin('simulated', 'Simulated'),
    origin('exact', 'Exact'),
    [bands.length > 0, { label: 'Reference band', sample: { kind: 'patch', colour: BAND_COLOUR } }],
    arrow('down', 'Upper limit'),
    arrow('up', 'Lower limit'),
    [marks.some(({ notConverged }) => notConverged), { label: 'Not converged', sample: { kind: 'not-converged' } }],
    [marks.some(({ drifting }) => drifting), DRIFTING],
  ];
  return entries.filter(([needed]) => needed).map(([, entry]) => entry);
}
