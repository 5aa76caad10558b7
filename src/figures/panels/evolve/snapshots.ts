// Who is where in the first run.
import { snapshotsIn } from '../../../engine/course/detail';
import { ensembleSize } from '../../../engine/ensemble/members';
import { strategiesOf } from '../../../engine/games';
import type { Networks } from '../../../engine/experiment/task';
import { wholeText } from '../../../engine/wording/rounding';
import { picturedPopulation, selectSnapshots } from '../../../project/export/followed';
import { literal } from '../../../project/export/markup';
import type { Experiment } from '../../../project/project';
import type { Panel } from '../../description';
import { legendOf } from '../../drawings/parts';
import { mapColour } from '../../palette';
import { platePanel } from '../../plates/panel';
import type { Snapshots, Tile } from '../../plates/schema';
import { arrangementText } from '../../plates/tile';
import type { RunPanelKind } from '../quantity';
import { strategyParts } from '../shares';
import { absenceNote, pointChoices } from './cases';
import { pointLabeller, sentences } from './words';

function describe([experiment, ...overlays]: Experiment[], networks: Networks): Panel {
  const { design, figure: settings } = experiment;
  const selection = selectSnapshots(experiment);
  const { shown, steps, storedSteps } = selection;
  const labelOf = pointLabeller(design);
  const byPoint = shown.map((point) => {
    const population = picturedPopulation({ experiment, networks }, point);
    const width = point.result.snapshots?.width;
    const tiles = snapshotsIn(point.result)
      .filter(({ step }) => steps.includes(step))
      .map(({ step, sites }): Tile => ({ title: `Step ${wholeText(step)}`, population, width, sites }));
    return { title: labelOf(point), tiles };
  });
  const isOneRow = shown.length > 1 && steps.length === 1;
  const rows: Snapshots['rows'] = isOneRow
    ? [
        {
          title: `Step ${wholeText(steps[0])}`,
          tiles: byPoint.flatMap(({ title, tiles }) => tiles.map((tile) => ({ ...tile, title }))),
        },
      ]
    : byPoint;
  const tiles = rows.flatMap((row) => row.tiles);
  const ramp = settings.panels?.snapshots?.ramp;
  const kinds = strategyParts(strategiesOf(design.game)).map((kind, at, { length }) =>
    // Short of the palest, which would not show on the page.
    ramp ? { ...kind, colour: mapColour(1 - (0.88 * at) / (length - 1), ramp) } : kind,
  );
  const run =
    shown.length > 0 && shown.every(({ result }) => result.deterministic) ? 'the deterministic run' : 'the first run';
  const place = shown.length > 1 ? ' at each point' : byPoint.at(0)?.title && ` (${byPoint[0].title})`;
  return {
    ...platePanel('snapshots', { kind: 'snapshots', colours: kinds.map(({ colour }) => colour), rows }, settings),
    legend: tiles.length > 0 ? legendOf(kinds) : [],
    caption: sentences(
      `Snapshots of ${run}${overlays.length > 0 ? ` of “${literal(experiment.name)}”` : ''}${place ?? ''}${ensembleSize(design) ? ', on the first network of the ensemble' : ''}.`,
      ...new Set(tiles.map(arrangementText)),
      absenceNote(experiment, 'snapshots', selection),
    ),
    choices: {
      series: [],
      theory: [],
      slices: [],
      points: pointChoices(design, selection),
      steps: { stored: storedSteps, shown: steps },
    },
  };
}

export const snapshots: RunPanelKind = {
  title: 'Snapshots',
  isOffered: ({ method }) => method.kind !== 'exact',
  isShown: ({ question }) => question.kind === 'evolve' && question.snapshots?.length !== 0,
  describe,
};
