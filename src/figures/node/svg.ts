import type { Page } from '../description';
import { TYPEFACES } from '../fonts';

/** The outline of a snapshot's domains: a long path of whole numbers and right angles. */
const OUTLINE = /(?<= d=")[MLZ\d ]{200,}(?=")/;

/** In relative steps it takes a third of the room. */
function inSteps(path: string): string {
  let [x, y] = [0, 0];
  return path.replace(/([ML])(\d+) (\d+)/g, (whole, command: string, toX: string, toY: string) => {
    const [dx, dy] = [Number(toX) - x, Number(toY) - y];
    [x, y] = [x + dx, y + dy];
    return command === 'M' || (dx !== 0 && dy !== 0) ? whole : dy === 0 ? `h${dx}` : `v${dy}`;
  });
}

/** Gives Skia's SVG its physical size and fallback fonts, and drops digits that no printer could show. */
export function finishSvg(svg: string, { width, height, font }: Page): string {
  const { name, fallbacks } = TYPEFACES[font];
  const clips = new Map<string, string>();
  // Skia numbers clips across all that a process has drawn.
  const renamed = (id: string): string => clips.get(id) ?? clips.set(id, `clip${clips.size}`).get(id) ?? id;
  // Only tags are touched: in text, Skia has escaped every "<".
  return svg
    .replace(/<[^?][^>]*>/g, (tag) =>
      tag
        .replace(/(?<= (?:d|x|y|width|height)=")[^"]*/g, (numbers) =>
          numbers
            .replace(/\d+\.\d+(e-\d+)?/g, (number) => String(Number(Number(number).toFixed(1))))
            .replace(/, $/, ''),
        )
        .replace(OUTLINE, inSteps)
        .replace(/(?<=id="|url\(#)cl_[0-9a-f]+/, renamed)
        .replace(`font-family="${name}"`, `font-family="${name}, ${fallbacks}"`)
        .replace('font-weight="600"', 'font-weight="bold"')
        .replace(/^<image /, '<image image-rendering="optimizeSpeed" '),
    )
    .replace(
      /(<svg [^>]*)width="(\d+)" height="(\d+)"/,
      `$1width="${width}mm" height="${height}mm" viewBox="0 0 $2 $3"`,
    )
    .replace(/(\/>|<\/text>|<\/g>|<\/svg>)/g, '$1\n');
}
