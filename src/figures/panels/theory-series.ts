import type { XY } from '../../engine/analysis/predictions';
import type { FigureSettings, PanelId } from '../../project/figure-settings';
import { shareOf, valueAt } from '../axis';
import type { Axis, Mark, Series, Styled } from '../description';
import { isHidden, withSettings, type StyledTrace } from './looks';
import type { TheoryLine } from './quantity';
import type { TheoryWords } from './theory-words';

/** Half the length of the stroke that shows theory at a lone position, as a share of the axis. */
const STROKE = 0.04;

export function isChosen({ curve, byDefault }: TheoryLine, id: PanelId, { panels }: FigureSettings): boolean {
  return panels?.[id]?.theory?.includes(curve) ?? byDefault;
}

export function marksOf(line: XY[], axis: Axis, place: (x: number) => number): Mark[] {
  const reach = axis.categories ? Math.min(0.12, 0.3 / axis.categories.length) : STROKE;
  const strokeAt = ({ x, y }: XY): Mark[] => [
    { x: place(x), y: NaN },
    ...[-reach, reach].map((shift) => ({ x: valueAt(axis, shareOf(axis, place(x)) + shift), y })),
  ];
  const finite = line.filter(({ x }) => x !== Infinity);
  const infinite = line.filter(({ x }) => x === Infinity);
  return [...(finite.length === 1 ? strokeAt(finite[0]) : finite), ...infinite.flatMap(strokeAt)].filter(({ x }) =>
    Number.isFinite(x),
  );
}

/**
 * The chosen theory along each trace, and one entry for each kind of curve. A curve takes its trace's colour where
 * traces have different ones; one that is the same for all of them is drawn once, in ink.
 */
export function theorySeries(
  id: PanelId,
  traces: StyledTrace[],
  axis: Axis,
  place: (styled: StyledTrace, x: number) => number,
  settings: FigureSettings,
): { series: Series[]; styles: Styled[]; entries: Styled[]; words: TheoryWords[] } {
  const groups = new Map<
    string,
    { style: Styled; words: TheoryWords[]; lines: Map<string, { marks: Mark[]; colours: Set<string> }> }
  >();
  const own = traces.filter(({ isTwin }) => !isTwin);
  for (const styled of own) {
    const { layer, items } = styled.trace;
    for (const theory of layer.quantity.theory.filter((line) => isChosen(line, id, settings))) {
      const marks = marksOf(theory.along(items, layer.quantity.axes.x), axis, (x) => place(styled, x));
      if (marks.length === 0) continue;
      const { curve, label, dash } = theory;
      const style = withSettings(
        { key: `${id}|theory|${curve}`, label, origin: 'theory', colour: 'ink', marker: 'none', dash },
        settings,
      );
      const group = groups.get(label) ?? { style, words: [] as TheoryWords[], lines: new Map() };
      group.words.push(theory.words);
      const line = group.lines.get(JSON.stringify(marks)) ?? { marks, colours: new Set() };
      line.colours.add(styled.style.colour);
      groups.set(label, group);
      group.lines.set(JSON.stringify(marks), line);
    }
  }
  const shown = [...groups.values()]
    .filter(({ style }) => !isHidden(style, settings))
    .map(({ style, words, lines }) => {
      const series = [...lines.values()].map(({ marks, colours }) => {
        const borrows = style.colour === 'ink' && own.length > 1 && colours.size === 1 && !axis.categories;
        return { ...style, colour: borrows ? [...colours][0] : style.colour, marks };
      });
      return { series, words, entry: series.length === 1 ? { ...style, colour: series[0].colour } : style };
    });
  return {
    series: shown.flatMap(({ series }) => series),
    styles: [...new Map(Array.from(groups.values(), ({ style }) => [style.key, style])).values()],
    entries: shown.map(({ entry }) => entry),
    words: shown.flatMap(({ words }) => words),
  };
}
