import { createCanvas, loadImage } from '@napi-rs/canvas';

export async function pixelsOf(png) {
  const image = await loadImage(png);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

export const colourAt = ({ data, width }, x, y) =>
  Buffer.from(data.slice(4 * (y * width + x), 4 * (y * width + x + 1))).toString('hex');

/** The distinct colours all round the edge. */
export function edgeColours(pixels) {
  const { width, height } = pixels;
  const edge = new Set();
  for (let x = 0; x < width; x++) edge.add(colourAt(pixels, x, 0)).add(colourAt(pixels, x, height - 1));
  for (let y = 0; y < height; y++) edge.add(colourAt(pixels, 0, y)).add(colourAt(pixels, width - 1, y));
  return [...edge];
}
