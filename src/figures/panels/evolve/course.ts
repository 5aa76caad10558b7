// Shares against time.
import { seriesIn } from '../../../engine/course/detail';
import { strategiesOf, type Strategy } from '../../../engine/games';
import { measuredText, subscripted } from '../../../engine/questions/wording';
import { wholeText } from '../../../engine/wording/rounding';
import { USUAL_POINTS } from '../../../project/export/followed';
import { DASHES, MARKERS, type AxisSettings, type FigureSettings } from '../../../project/figure-settings';
import type { Experiment } from '../../../project/project';
import { axisFor, shareOf, valueAt } from '../../axis';
import type { Axis, LegendEntry, Mark, Panel, Series, Styled } from '../../description';
import { WINDOW_TINT } from '../../palette';
import { heading, seriesEntry } from '../legend-entries';
import { isHidden, withSettings } from '../looks';
import { verticalAxis } from '../plot-axes';
import type { RunPanelKind } from '../quantity';
import { SHARE_LABEL, strategyTitle } from '../shares';
import { casesOf, type Case } from './cases';
import { caseStyles, deterministicEntries, entriesOf, offered, originsText, placeText, warningNote } from './curves';
import { basisText, courseIn, isSampled, runsNote, sentences } from './words';

/** Fewer steps span too few decades for a logarithmic axis. */
const FEWEST_LOG_STEPS = 100;
/** From step 0 to step 1, as a share of the logarithmic part of the axis. */
const ZERO_GAP = 0.1;
const MARKERS_A_CURVE = 6;

interface Curve {
  style: Styled;
  /** With the step as x. */
  marks: Mark[];
}

function marksOf({ result, label }: Case, strategy: number, name: string): Mark[] {
  const series = seriesIn(result);
  return (series?.steps ?? []).map((x, at) => {
    const [y, error] = [series?.shares, series?.errors].map((lists) => lists?.[strategy][at] ?? NaN);
    const tip = (): string[] => [
      [label, `step ${wholeText(x)}`].filter(Boolean).join(', '),
      `${subscripted('x', name)} = ${error > 0 ? measuredText(result, y, error) : Number(y.toPrecision(6))} (${basisText(result)})`,
    ];
    return { x, y, ...(isSampled(result) && { low: y - error, high: y + error }), tip };
  });
}

/** Strategies keep their colours and markers, and points differ by line. Of two strategies, one then says it all. */
function curvesOf(cases: Case[], strategies: Required<Strategy>[], settings: FigureSettings): Curve[] {
  if (cases.length > 1 && strategies.length === 2) {
    const styles = caseStyles(cases, settings);
    return cases.map((one, index) => ({ style: styles[index], marks: marksOf(one, 0, strategies[0].name) }));
  }
  return cases.flatMap((one, index) =>
    strategies.map((strategy, at) => {
      const style: Styled = {
        key: `${cases.length > 1 ? one.key : 'course'}|${strategy.name}`,
        label: strategyTitle(strategy) + (cases.length > 1 ? `, ${one.label}` : ''),
        origin: one.origin,
        colour: strategy.colour,
        marker: MARKERS[at],
        dash: DASHES[index],
      };
      return { style: withSettings(style, settings), marks: marksOf(one, at, strategy.name) };
    }),
  );
}

/** Whether the shares move clearly further in the first tenth of the time than in all the rest. Cycles do not. */
function changesEarly(curves: Curve[], steps: number): boolean {
  const widest = (holds: (step: number) => boolean): number =>
    Math.max(
      ...curves.map(({ marks }) => {
        const values = marks.filter(({ x }) => holds(x)).map(({ y }) => y);
        return Math.max(...values) - Math.min(...values);
      }),
    );
  return steps >= FEWEST_LOG_STEPS && widest((step) => step <= steps / 10) > 1.5 * widest((step) => step >= steps / 10);
}

/** On a logarithmic axis, step 0 stands before a break. */
function timeAxis(steps: number, log: boolean, settings: AxisSettings = {}): Axis {
  const axis = { ...axisFor('Time (steps)', [log ? 1 : 0, steps], { ...settings, log }, 0.02), whole: true };
  if (!log || (settings.min ?? 0) > 0) return axis;
  const before = (share: number): number => valueAt({ min: 1, max: Math.max(2, axis.max), log }, -share * ZERO_GAP);
  return { ...axis, min: before(1.3), zero: { at: before(1), breakAt: before(0.5) } };
}

/** A few markers along each curve, in turn, so that curves can be told apart in greyscale. */
function placed({ marks }: Curve, x: Axis, turn: number): Mark[] {
  const all = marks.map((mark) => (x.log && mark.x === 0 ? { ...mark, x: x.zero?.at ?? NaN } : mark));
  const shown = all.filter((mark) => !Number.isNaN(mark.x));
  const stretches = shown.map((mark) => Math.floor(MARKERS_A_CURVE * shareOf(x, mark.x) - turn));
  return shown.map((mark, at) => ({ ...mark, bare: at > 0 && stretches[at] === stretches[at - 1] }));
}

/** Each strategy once and each point once, in place of every pair of them. */
function legendOf(
  curves: Curve[],
  cases: Case[],
  strategies: Required<Strategy>[],
  settings: FigureSettings,
): LegendEntry[] {
  const styles = curves.map(({ style }) => style);
  const isRestyled = styles.some(({ key }) => Object.values(settings.series?.[key] ?? {}).some(Boolean));
  if (cases.length < 2 || curves.length === cases.length || isRestyled) return entriesOf(styles, settings);
  return [
    ...strategies.map((strategy, at) => seriesEntry({ ...styles[at], label: strategyTitle(strategy), dash: 'none' })),
    ...cases.map(({ label }, index) =>
      seriesEntry({ ...styles[index * strategies.length], label, colour: 'ink', marker: 'none' }),
    ),
  ];
}

function describe(experiments: Experiment[]): Panel {
  const [{ design, figure: settings }] = experiments;
  const panel = settings.panels?.course ?? {};
  const strategies = strategiesOf(design.game);
  const found = casesOf('course', 'series', experiments, strategies.length > 2 ? 1 : USUAL_POINTS);
  const { cases } = found;
  const curves = curvesOf(cases, strategies, settings);
  const shown = curves.filter(({ style }) => !isHidden(style, settings));

  const courses = [design, ...cases.map((one) => one.design)].map(courseIn);
  const { steps, measured } = courses[0];
  const last = Math.max(...courses.map((course) => course.steps));
  const x = timeAxis(last, panel.x?.log ?? changesEarly(curves, last), panel.x);
  const series = shown.map((curve, index): Series => ({
    ...curve.style,
    banded: true,
    marks: placed(curve, x, (index + 0.5) / shown.length),
  }));
  const marks = series.flatMap((one) => one.marks);
  const isOneShare = cases.length > 1 && curves.length === cases.length;
  const subject = isOneShare ? strategyTitle(strategies[0]) : 'each strategy';
  // Near extinction the foot of a band is all but 0, and would stretch a logarithmic axis.
  const held = panel.y?.log ? marks.map((mark) => ({ ...mark, low: undefined })) : marks;
  const y = verticalAxis(isOneShare ? `Share of ${subject}` : SHARE_LABEL, held, [], panel.y);

  const isTinted =
    (panel.tinted ?? true) &&
    cases.length > 0 &&
    measured > 1 &&
    courses.every((course) => course.steps === steps && course.measured === measured);
  return {
    id: 'course',
    x,
    y,
    series,
    bands: [],
    guides: [],
    strip: isTinted ? { low: steps - measured, high: steps, colour: WINDOW_TINT } : undefined,
    legend: [
      ...(placeText(cases) ? [heading(cases[0].label)] : []),
      ...deterministicEntries(cases),
      ...legendOf(curves, cases, strategies, settings),
    ],
    legendPlace: panel.legend ?? 'auto',
    caption: sentences(
      `${originsText(design, cases)} share of ${subject} against time${placeText(cases)}.`,
      runsNote(
        cases.map(({ result }) => result),
        (runs) => `Lines are means of ${runs}, and bands ± one standard error.`,
      ),
      isTinted && `The grey strip marks the last ${wholeText(measured)} steps, over which shares are measured.`,
      warningNote(cases),
      x.zero && 'The start, step 0, stands before the break in the logarithmic axis.',
      y.log && marks.some((mark) => mark.y === 0) && 'A share of 0 is not drawn.',
      found.note,
    ),
    ...offered(
      found,
      curves.map(({ style }) => style),
    ),
  };
}

export const course: RunPanelKind = { title: 'Shares against time', isShown: () => true, describe };
