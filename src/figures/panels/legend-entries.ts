import type { LegendEntry, Panel, Series, Styled } from '../description';
import { BAND_COLOUR } from '../palette';

/** From this many on, labels that differ only in a value share a heading. */
const LEAST_FOR_HEADING = 5;

export function heading(label: string): LegendEntry {
  return { label, sample: { kind: 'none' } };
}

export function seriesEntry(style: Styled, intervals?: boolean): LegendEntry {
  return { label: style.label, sample: { kind: 'series', ...style, intervals } };
}

/** Says what the bars of several series are. */
export function intervalEntry(label: string, origin: Series['origin'] = 'simulated'): LegendEntry {
  const marker = origin === 'exact' ? 'circle' : 'none';
  return { label, sample: { kind: 'series', origin, colour: 'ink', marker, dash: 'none', intervals: true } };
}

/** "α = 1", "α = 2"… become "α =", "1", "2"…, which leaves more of the page to the data. */
export function withSharedHeading(entries: LegendEntry[]): LegendEntry[] {
  const parts = entries.map(({ label }) => /^([^,:]+ =) (\S+)$/.exec(label));
  const shared = parts[0]?.[1];
  if (!shared || entries.length < LEAST_FOR_HEADING || parts.some((part) => part?.[1] !== shared)) return entries;
  return [heading(shared), ...entries.map((entry, index) => ({ ...entry, label: parts[index]?.[2] ?? '' }))];
}

/** Explains the signs that a panel uses. `byOrigin` adds open and filled markers, where labels do not tell them apart. */
export function signEntries(series: Series[], bands: Panel['bands'], byOrigin: boolean): LegendEntry[] {
  const marks = series.flatMap((one) => one.marks);
  const has = (name: Series['origin']): boolean => series.some((one) => one.origin === name && one.marks.length > 0);
  const origin = (name: 'simulated' | 'exact', label: string): [boolean, LegendEntry] => [
    byOrigin && has('exact') && has(name),
    { label, sample: { kind: 'series', origin: name, colour: 'ink', marker: 'circle', dash: 'none' } },
  ];
  const entries: [boolean, LegendEntry][] = [
    origin('simulated', 'Simulated'),
    origin('exact', 'Exact'),
    [bands.length > 0, { label: 'Reference band', sample: { kind: 'patch', colour: BAND_COLOUR } }],
    [marks.some(({ open }) => open), { label: 'Open side', sample: { kind: 'open' } }],
    [marks.some(({ notConverged }) => notConverged), { label: 'Not converged', sample: { kind: 'not-converged' } }],
  ];
  return entries.filter(([needed]) => needed).map(([, entry]) => entry);
}
