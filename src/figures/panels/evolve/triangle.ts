// The shares of three strategies as a path in their simplex.
import { seriesIn } from '../../../engine/course/detail';
import { strategiesOf } from '../../../engine/games';
import { USUAL_POINTS } from '../../../project/export/followed';
import { DASHES, type Marker } from '../../../project/figure-settings';
import type { Experiment } from '../../../project/project';
import type { LegendEntry, Panel } from '../../description';
import { platePanel } from '../../plates/panel';
import type { Path } from '../../plates/schema';
import { isHidden } from '../looks';
import type { RunPanelKind } from '../quantity';
import { strategyTitle } from '../shares';
import { casesOf, isSweep } from './cases';
import { caseStyles, deterministicEntries, entriesOf, offered, originsText, placeText, warningNote } from './curves';
import { courseIn, runsNote, sentences, windowText } from './words';

/** A triangle could be taken for an arrow. */
const ENDS: Marker[] = ['circle', 'square', 'diamond', 'star'];
const START: LegendEntry = { label: 'Start', sample: { kind: 'start' } };

function describe(experiments: Experiment[]): Panel {
  const [{ design, figure: settings }] = experiments;
  const found = casesOf('triangle', 'series', experiments, USUAL_POINTS);
  const { cases } = found;
  const styles = caseStyles(cases, settings, (index) => ({ marker: ENDS[index % ENDS.length], dash: DASHES[index] }));
  const paths = cases.flatMap(({ result }, at): Path[] => {
    const series = seriesIn(result);
    if (!series || isHidden(styles[at], settings)) return [];
    const shares = series.steps.map((_, step) => series.shares.map((own) => own[step]));
    return [{ style: styles[at], shares, end: result.shares, errors: result.shareErrors }];
  });
  const isThinned = cases.some((one) => (seriesIn(one.result)?.steps.length ?? 0) <= courseIn(one.design).steps);
  const windows = new Set(cases.map((one) => windowText(one.design)));
  const named = styles.map((style, at) =>
    cases[at].label || settings.series?.[style.key]?.label ? style : { ...style, label: 'Path and end' },
  );
  const corners = strategiesOf(design.game).map(strategyTitle);
  return {
    ...platePanel('triangle', { kind: 'triangle', corners, paths }, settings),
    legend: paths.length > 0 ? [...deterministicEntries(cases), START, ...entriesOf(named, settings)] : [],
    caption: sentences(
      `${originsText(design, cases)} path of the three shares${placeText(cases)}.`,
      'At a corner one strategy is alone, and grid lines are 0.2 apart.',
      paths.length > 0 &&
        `Arrows follow time from the start, and a marker gives the shares ${windows.size > 1 ? 'over the measured steps' : [...windows][0]}.`,
      runsNote(
        cases.map(({ result }) => result),
        (runs) => `Both are means of ${runs}; bars, where they show, are ± one standard error of each share.`,
      ),
      warningNote(cases),
      isThinned && 'Straight lines join the stored steps.',
      found.note,
    ),
    ...offered(found, styles),
  };
}

export const triangle: RunPanelKind = {
  title: 'Triangle of three strategies',
  isOffered: ({ game }) => strategiesOf(game).length === 3,
  isShown: (design) => !isSweep(design),
  describe,
};
