// Many small sites are far quicker to draw as the pixels of an image than as shapes.
import type { Placed } from '../../figures/sites';

/** A pixel of an ImageData, read as one little-endian word. */
export function pixelOf(colour: string): number {
  return parseInt(`ff${colour.slice(5, 7)}${colour.slice(3, 5)}${colour.slice(1, 3)}`, 16);
}

/** A lattice with more sites is a sheet. */
export const MOST_TILES = 2500;
const sheet = new OffscreenCanvas(1, 1);

/** A square lattice. It is enlarged a whole number of times and then fitted, so that all sites look equally wide. */
export function drawSheet(
  context: CanvasRenderingContext2D,
  { centre, reach }: Placed,
  colours: string[],
  codes: Uint8Array,
): void {
  const side = Math.sqrt(codes.length);
  const times = Math.ceil((2 * reach * devicePixelRatio) / side);
  const width = times * side;
  const image = new ImageData(width, width);
  const [pixels, words] = [new Uint32Array(image.data.buffer), colours.map(pixelOf)];
  for (let row = 0; row < side; row++) {
    const top = row * times * width;
    for (let x = 0; x < width; x++) pixels[top + x] = words[codes[row * side + Math.floor(x / times)]];
    for (let copy = 1; copy < times; copy++) pixels.copyWithin(top + copy * width, top, top + width);
  }
  if (sheet.width !== width) sheet.width = sheet.height = width;
  sheet.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
  context.drawImage(sheet, centre[0] - reach, centre[1] - reach, 2 * reach, 2 * reach);
}
