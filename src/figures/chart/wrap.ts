// A page is sized before any text can be measured.
import { parseMarkup } from '../../project/export/markup';

/** In ems. English with numbers averages 0.46 in this face. */
const CHARACTER_WIDTH = 0.51;

/** In ems. */
export function roughWidth(label: string): number {
  return CHARACTER_WIDTH * parseMarkup(label).reduce((sum, run) => sum + run.text.length, 0);
}

/** Lines of at most about `room` ems. Breaks between words, but not within "N = 128". */
export function linesOf(text: string, room: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/(?<!=) +(?!=)/).filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && roughWidth(longer) <= room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
