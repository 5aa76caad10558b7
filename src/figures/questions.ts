import type { Design, Question } from '../engine/experiment/schema';
import type { PanelId } from '../project/figure-settings';
import { abundance } from './panels/abundance';
import { differenceOf } from './panels/difference';
import { correlation } from './panels/evolve/correlation';
import { course } from './panels/evolve/course';
import { extinct, shares } from './panels/evolve/shares';
import { snapshots } from './panels/evolve/snapshots';
import { triangle } from './panels/evolve/triangle';
import { fixation, time } from './panels/fixation';
import type { PanelKind, RunPanelKind } from './panels/quantity';
import { brackets, searches } from './panels/threshold';

/** The panels that a question's figure can have, in the order in which they are drawn. */
type QuestionFigure = [id: PanelId, kind: PanelKind | RunPanelKind][];

const QUESTION_FIGURES: Record<Question['kind'], QuestionFigure> = {
  abundance: [
    ['abundance', abundance],
    ['threshold', brackets],
    ['difference', differenceOf(brackets, abundance)],
  ],
  threshold: [
    ['threshold', searches],
    ['difference', differenceOf(searches)],
  ],
  evolve: [
    ['shares', shares],
    ['extinct', extinct],
    ['course', course],
    ['triangle', triangle],
    ['correlation', correlation],
    ['snapshots', snapshots],
  ],
  fixation: [
    ['fixation', fixation],
    ['time', time],
    ['threshold', brackets],
    ['difference', differenceOf(brackets)],
  ],
};

/** The panels that have something to show for a design. Never none. */
export function panelsOf(design: Design): Map<PanelId, PanelKind | RunPanelKind> {
  return new Map(QUESTION_FIGURES[design.question.kind].filter(([, kind]) => kind.isOffered?.(design) ?? true));
}
