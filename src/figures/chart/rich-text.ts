import { parseMarkup, type Run } from '../../project/export/markup';

const SCRIPT_SIZE = 0.75;
const RISE = { none: 0, sub: -0.22, super: 0.38 };
// From each canvas baseline to the alphabetic one, in ems. Fixed here because canvases disagree about them.
const DROP: Partial<Record<CanvasTextBaseline, number>> = { top: 0.85, middle: 0.34, bottom: -0.2 };
const ITALIC_CORRECTION = 0.04;
// The glyph is drawn small for its body and reads as a speck beside digits.
const INFINITY_SIZE = 1.3;

const enabled = new WeakSet<CanvasRenderingContext2D>();

interface Piece {
  text: string;
  font: string;
  start: number;
  rise: number;
}

function splitAtInfinity(run: Run): Run[] {
  return run.text.split(/(∞)/).flatMap((text) => (text ? [{ ...run, text }] : []));
}

/** Teaches a context's `fillText` and `measureText` the notation of labels, so that all of Chart.js can use it. */
export function enableRichText(context: CanvasRenderingContext2D): void {
  if (enabled.has(context)) return;
  enabled.add(context);
  const fillText = context.fillText.bind(context);
  const measureText = context.measureText.bind(context);

  function typeset(label: string): { pieces: Piece[]; width: number; em: number } {
    const [, size, family] = /([\d.]+)px\s+(.*)/.exec(context.font) ?? ['', '10', 'sans-serif'];
    const em = Number(size);
    let width = 0;
    const pieces = parseMarkup(label)
      .flatMap(splitAtInfinity)
      .map(({ text, italic, script }) => {
        const scale = (script === 'none' ? 1 : SCRIPT_SIZE) * (text === '∞' ? INFINITY_SIZE : 1);
        const font = `${em * scale}px ${italic ? family.replace('Regular', 'Italic') : family}`;
        const piece = { text, font, start: width, rise: em * (RISE[script] - (text === '∞' ? 0.08 : 0)) };
        context.font = font;
        width += measureText(text).width + (italic ? ITALIC_CORRECTION * em : 0);
        return piece;
      });
    context.font = `${size}px ${family}`;
    return { pieces, width, em };
  }

  context.measureText = (label) => ({ width: typeset(String(label)).width }) as TextMetrics;
  context.fillText = (label, x, y) => {
    const { pieces, width, em } = typeset(String(label));
    const { font, textAlign, textBaseline } = context;
    const left = x - (textAlign === 'center' ? width / 2 : textAlign === 'right' || textAlign === 'end' ? width : 0);
    Object.assign(context, { textAlign: 'left', textBaseline: 'alphabetic' });
    for (const piece of pieces) {
      context.font = piece.font;
      fillText(piece.text, left + piece.start, y + em * (DROP[textBaseline] ?? 0) - piece.rise);
    }
    Object.assign(context, { font, textAlign, textBaseline });
  };
}
