import { notesHeight } from '../chart/draw';
import { linesOf } from '../chart/wrap';
import type { Figure } from '../description';
import { emOf, pageFor } from '../page';
import { historyBody } from './history';
import type { Body, NewContext } from './parts';
import { snapshotBody, structureBody } from './population';
import type { Drawing, Sheet } from './schema';
import { kernelsBody, thresholdMapBody } from './theory';

function bodyOf(drawing: Drawing, width: number, newContext: NewContext): Body {
  switch (drawing.kind) {
    case 'structure':
      return structureBody(drawing, width);
    case 'snapshot':
      return snapshotBody(drawing, width);
    case 'history':
      return historyBody(drawing, width, newContext);
    case 'threshold-map':
      return thresholdMapBody(drawing, width);
    case 'kernels':
      return kernelsBody(drawing, width);
  }
}

/** The figure of anything that the window draws besides an experiment's results. */
export function describeSheet({ drawing, title, width, caption }: Sheet, newContext: NewContext): Figure {
  const page = pageFor({ overlays: [], width }, 1);
  const em = emOf(page);
  const body = bodyOf(drawing, width, newContext);
  const notes = linesOf(caption, width / em);
  return { ...page, ...body, title, notes, height: Math.ceil(body.height + notesHeight(notes) * em) };
}
