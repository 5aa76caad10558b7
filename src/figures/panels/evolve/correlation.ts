// How alike sites are, against their distance.
import { correlationIn } from '../../../engine/course/detail';
import { hasKernels } from '../../../engine/structures/stored';
import { exactText, withError } from '../../../engine/wording/rounding';
import { USUAL_POINTS } from '../../../project/export/followed';
import type { Experiment } from '../../../project/project';
import { axisFor, spansDecades } from '../../axis';
import type { Mark, Panel } from '../../description';
import { isHidden } from '../looks';
import { verticalAxis } from '../plot-axes';
import type { RunPanelKind } from '../quantity';
import { casesOf, type Case } from './cases';
import { caseStyles, deterministicEntries, entriesOf, offered, placeText } from './curves';
import { basisText, runsNote, sentences } from './words';

const DEFINITION =
  '*C*(*r*) = (*P*(*r*) − Σ*x*_s²)/(1 − Σ*x*_s²), where *P*(*r*) is the fraction of pairs of sites *r* apart along an axis that hold the same strategy, and x_s are the shares.';

function marksOf({ result, label }: Case): Mark[] {
  const found = correlationIn(result);
  if (!found) return [];
  return found.distances.map((x, at) => {
    const [y, error] = [found.values[at], found.errors[at]];
    const tip = (): string[] => [
      [label, `*r* = ${x}`].filter(Boolean).join(', '),
      `*C* = ${error > 0 ? withError(y, error) : exactText(y)} (${basisText(result, found.runs)})`,
    ];
    return { x, y, ...(error > 0 && { low: y - error, high: y + error }), tip };
  });
}

function describe(experiments: Experiment[]): Panel {
  const settings = experiments[0].figure;
  const panel = settings.panels?.correlation ?? {};
  const found = casesOf('correlation', 'correlation', experiments, USUAL_POINTS);
  const { cases } = found;
  const styles = caseStyles(cases, settings);
  const series = styles.flatMap((style, at) =>
    isHidden(style, settings) ? [] : { ...style, marks: marksOf(cases[at]) },
  );
  const marks = series.flatMap((one) => one.marks);
  const distances = marks.map(({ x }) => x);
  const log = panel.x?.log ?? spansDecades(distances);
  const y = verticalAxis('Correlation *C*(*r*)', marks, [0], panel.y);
  const hasZero = y.min <= 0 && y.max >= 0;
  return {
    id: 'correlation',
    x: { ...axisFor('Distance *r* (sites)', distances, { ...panel.x, log }), whole: true },
    y,
    series,
    bands: [],
    guides: hasZero ? [{ axis: 'y', at: 0 }] : [],
    legend: [...deterministicEntries(cases), ...(cases.some(({ label }) => label) ? entriesOf(styles, settings) : [])],
    legendPlace: panel.legend ?? 'auto',
    caption: sentences(
      `Simulated correlation of strategies after the last step${placeText(cases)}: ${DEFINITION}`,
      runsNote(
        cases.map(({ result }) => result),
        (runs) => `Error bars are ± one standard error of the mean of the ${runs} that ended with several strategies.`,
        (result) => result.correlation?.runs ?? 0,
      ),
      hasZero && 'The dotted line marks a random arrangement.',
      y.log && marks.some((mark) => mark.y <= 0) && 'Values of 0 or less are not drawn.',
      found.note,
    ),
    ...offered(found, styles),
  };
}

export const correlation: RunPanelKind = {
  title: 'Correlation against distance',
  isOffered: ({ structure, method }) => hasKernels(structure) && method.kind !== 'exact',
  isShown: () => false,
  describe,
};
