import { parseMarkup } from '../../project/export/markup';
import { notesHeight } from '../chart/draw';
import { pageFor } from '../describe';
import type { Figure } from '../description';
import { MM_PER_INCH } from '../formats';
import { historyBody } from './history';
import type { Body, NewContext } from './parts';
import { snapshotBody, structureBody } from './population';
import type { Drawing, Sheet } from './schema';
import { kernelsBody, thresholdMapBody } from './theory';

/** In ems. English with numbers averages 0.46 in this face; the page is sized before any text can be measured. */
const CHARACTER_WIDTH = 0.51;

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

/** Breaks between words, but not within "N = 128". */
function linesOf(caption: string, most: number): string[] {
  const lengthOf = (text: string): number => parseMarkup(text).reduce((sum, run) => sum + run.text.length, 0);
  const lines: string[] = [];
  for (const word of caption.split(/(?<!=) +(?!=)/).filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && lengthOf(longer) <= most) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** The figure of anything that the window draws besides an experiment's results. */
export function describeSheet({ drawing, title, width, caption }: Sheet, newContext: NewContext): Figure {
  const page = pageFor({ overlays: [], width }, 1);
  const em = (page.fontSize / 72) * MM_PER_INCH;
  const body = bodyOf(drawing, width, newContext);
  const notes = linesOf(caption, width / (CHARACTER_WIDTH * em));
  return { ...page, ...body, title, notes, height: Math.ceil(body.height + notesHeight(notes) * em) };
}
