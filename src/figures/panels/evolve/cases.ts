// Which points of an experiment, and of its overlays, get a curve of their own.
import type { Detail } from '../../../engine/course/detail';
import { isExact } from '../../../engine/ensemble/origin';
import { distinctKeysOf } from '../../../engine/experiment/plan';
import type { Design } from '../../../engine/experiment/schema';
import { strategyNames } from '../../../engine/games';
import type { EvolveResult } from '../../../engine/questions/evolve/schema';
import { followedPoints, selectPoints, type Selection } from '../../../project/export/followed';
import { literal } from '../../../project/export/markup';
import { MOST_POINTS_SHOWN, type PanelId } from '../../../project/figure-settings';
import type { Experiment } from '../../../project/project';
import type { Choices, Origin } from '../../description';
import { countNote, notOverlaid } from '../captions';
import { pointLabeller, sentences } from './words';

export interface Case {
  /** Its handle in the settings. */
  key: string;
  /** Empty for a lone point. */
  label: string;
  design: Design;
  result: EvolveResult;
  origin: Origin;
}

export interface Cases {
  cases: Case[];
  /** What the caption must add about points and overlays that are left out. */
  note: string;
  overlaid: string[];
  points: Choices['points'];
}

export function isSweep(design: Design): boolean {
  return distinctKeysOf(design).length > 1;
}

const NOUNS: Record<keyof Detail, string> = {
  series: 'time course',
  correlation: 'correlation',
  snapshots: 'snapshots',
};
const WHY_NONE: Record<keyof Detail, string> = {
  series: 'a large sweep keeps it for only some points',
  correlation: 'it needs runs that end with several strategies, and a large sweep keeps it for only some points',
  snapshots: 'a very large network has none, and a large sweep keeps them for only some points',
};

/** Says why nothing is drawn, or that a chosen point is not. */
export function absenceNote(experiment: Experiment, detail: keyof Detail, { stored, missing }: Selection): string {
  const noun = NOUNS[detail];
  if (stored.length > 0)
    return countNote(missing, `chosen point has no ${noun} stored.`, `chosen points have no ${noun} stored.`);
  return followedPoints(experiment).length > 0
    ? `No result has its ${noun} stored: ${WHY_NONE[detail]}.`
    : 'No point has finished yet.';
}

export function pointChoices(design: Design, { stored, shown }: Selection): Choices['points'] {
  const labelOf = pointLabeller(design);
  return {
    stored: stored.map((point) => ({ key: point.key, label: labelOf(point) })),
    shown: shown.map(({ key }) => key),
  };
}

/** The first experiment is the figure's own. Without a choice in the settings, all together get `usual` points. */
export function casesOf(id: PanelId, detail: keyof Detail, [own, ...overlays]: Experiment[], usual: number): Cases {
  const namesOf = ({ design }: Experiment): string => strategyNames(design.game).join();
  const alike = overlays.filter((other) => detail === 'correlation' || namesOf(other) === namesOf(own));
  const each = Math.max(1, Math.floor(usual / (1 + alike.length)));
  const wanted = own.figure.panels?.[id]?.points;
  const selections = [own, ...alike].map((experiment) => selectPoints(experiment, detail, wanted, each));
  const all = [own, ...alike].flatMap((experiment, index) => {
    const { design, name } = experiment;
    const labelOf = pointLabeller(design);
    return selections[index].shown.map((point) => ({
      key: `${id}|${index > 0 ? experiment.id : ''}|${labelOf(point)}`,
      label: [alike.length > 0 && literal(name), labelOf(point)].filter(Boolean).join(': '),
      experiment,
      design,
      result: point.result,
      origin: isExact(design) ? ('exact' as const) : ('simulated' as const),
    }));
  });
  const cases = all.slice(0, MOST_POINTS_SHOWN);
  const drawn = overlays.filter((other) => cases.some(({ experiment }) => experiment === other));
  const reasonFor = (other: Experiment): string => {
    if (!alike.includes(other)) return 'it has other strategies';
    return all.some(({ experiment }) => experiment === other)
      ? 'the panel is full'
      : `it has no ${NOUNS[detail]} stored`;
  };
  return {
    cases,
    note: sentences(
      absenceNote(own, detail, selections[0]),
      ...overlays.filter((other) => !drawn.includes(other)).map((other) => notOverlaid(other.name, reasonFor(other))),
    ),
    overlaid: drawn.map((other) => other.id),
    points: pointChoices(own.design, selections[0]),
  };
}
