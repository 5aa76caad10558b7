import type { Design, Question } from '../engine/experiment/schema';
import type { PanelId } from '../project/figure-settings';
import { abundance } from './panels/abundance';
import { differenceOf } from './panels/difference';
import { fixation, time } from './panels/fixation';
import type { PanelKind } from './panels/quantity';
import { brackets, searches } from './panels/threshold';

/** The panels that a question's figure can have, in the order in which they are drawn. */
type QuestionFigure = [id: PanelId, kind: PanelKind][];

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
  evolve: [['abundance', abundance]],
  fixation: [
    ['fixation', fixation],
    ['time', time],
    ['threshold', brackets],
    ['difference', differenceOf(brackets)],
  ],
};

/** The panels that have something to show for a design. Never none. */
export function panelsOf(design: Design): Map<PanelId, PanelKind> {
  return new Map(QUESTION_FIGURES[design.question.kind].filter(([, kind]) => kind.isOffered?.(design) ?? true));
}
