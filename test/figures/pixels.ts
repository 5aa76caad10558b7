import { createCanvas, loadImage } from '@napi-rs/canvas';

export async function pixelsOf(png) {
  const image = await loadImage(png);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

export const colourAt = ({ data, width }, x, y) =>
  Buffer.from(data.slice(4 * (y * width + x), 4 * (y * width + x + 1))).toString('hex');
