// What the panels that draw a curve for each of a few points share.
import { isConverged } from '../../../engine/experiment/provenance';
import type { FigureSettings } from '../../../project/figure-settings';
import type { LegendEntry, Look, Panel, Styled } from '../../description';
import { lookAt } from '../../palette';
import { heading, seriesEntry } from '../legend-entries';
import { isHidden, withSettings } from '../looks';
import { originName } from '../quantity';
import type { Case, Cases } from './cases';
import { deterministicNote, sentences } from './words';

/** A look of its own for each case, in colours that no strategy usually has. */
export function caseStyles(
  cases: Case[],
  settings: FigureSettings,
  changes?: (index: number) => Partial<Look>,
): Styled[] {
  return cases.map(({ key, label, origin, design }, index) =>
    withSettings(
      {
        key,
        label: label || originName(design),
        origin,
        ...lookAt(index, cases.length, true),
        ...(cases.length === 1 && { colour: 'ink' }),
        dash: 'solid',
        ...changes?.(index),
      },
      settings,
    ),
  );
}

export function entriesOf(styles: Styled[], settings: FigureSettings): LegendEntry[] {
  return styles.filter((style) => !isHidden(style, settings)).map((style) => seriesEntry(style));
}

export function deterministicEntries(cases: Case[]): LegendEntry[] {
  const note = deterministicNote(cases.map(({ result }) => result));
  return note ? [heading(note)] : [];
}

/** " (*b* = 1.5)", where a lone curve belongs to one point of several. */
export function placeText(cases: Case[]): string {
  return cases.length === 1 && cases[0].label ? ` (${cases[0].label})` : '';
}

/** The warnings of the results drawn, which have no marks to carry a sign. */
export function warningNote(cases: Case[]): string {
  const note = (holds: (result: Case['result']) => boolean, what: string): string => {
    const found = cases.filter(({ result }) => holds(result));
    const where = found.length < cases.length ? ` (${found.map(({ label }) => label).join('; ')})` : '';
    return found.length > 0 ? `${what}${where}.` : '';
  };
  return sentences(
    note(({ flags }) => flags.includes('drifting'), 'The shares were still drifting in the measured steps'),
    note((result) => !isConverged(result), 'Not converged: the errors may be too small'),
  );
}

/** "Simulated", "Exact", or both. */
export function originsText(own: Case['design'], cases: Case[]): string {
  const names = new Set(cases.map(({ design }) => originName(design)));
  return names.size > 1 ? 'Simulated (filled markers) and exact (open markers)' : ([...names].at(0) ?? originName(own));
}

export function offered({ overlaid, points }: Cases, series: Styled[]): Pick<Panel, 'overlaid' | 'choices'> {
  return { overlaid, choices: { series, theory: [], slices: [], points } };
}
