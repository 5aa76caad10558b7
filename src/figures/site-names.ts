import type { Box } from './chart/pen';
import { place, type Picture, type Placed } from './sites';

/** The size of the type, in the units of the picture. */
export const NAME_SIZE = 12.5;
/** Room for the names of the outermost sites. */
const MARGIN = { x: 44, y: 22 };
/** Where a name can stand from its site, the most usual first. */
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [0.8, -0.8],
  [-0.8, 0.8],
  [0.8, 0.8],
  [-0.8, -0.8],
];

type Extent = Pick<Box, 'width' | 'height'>;

function overlap(a: Box, b: Box): number {
  const across = Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left);
  const down = Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top);
  return Math.max(0, across) * Math.max(0, down);
}

/** Spreads a picture over the whole canvas, with small sites, since names need the room. */
export function placeWithNames(picture: Picture, extent: Extent): Placed {
  const placed = place(picture, extent);
  const [x, y] = placed.centre;
  return {
    ...placed,
    radius: Math.min(placed.radius, picture.x.length > 40 ? 3.5 : 5),
    xOf: (site) => x + (x - MARGIN.x) * picture.x[site],
    yOf: (site) => y + (y - MARGIN.y) * picture.y[site],
  };
}

/** Puts each name on the side of its site where it covers least. */
export function placeNames(
  { picture, xOf, yOf, radius }: Placed,
  names: string[],
  extent: Extent,
  widthOf: (text: string) => number,
): (Box & { text: string })[] {
  const radii = names.map((_, site) => radius * (picture.scale?.[site] ?? 1));
  const dots = radii.map((own, site) => ({
    left: xOf(site) - own,
    top: yOf(site) - own,
    width: 2 * own,
    height: 2 * own,
  }));
  const boxes: Box[] = [];
  // In the second round each name knows where all the others are.
  for (let round = 0; round < 2; round++) {
    names.forEach((text, site) => {
      const width = widthOf(text);
      const gap = radii[site] + 3;
      const options = SIDES.map(([right, down]) => ({
        left: Math.max(
          0,
          Math.min(extent.width - width, xOf(site) + right * gap + ((Math.sign(right) - 1) * width) / 2),
        ),
        top: yOf(site) + down * gap + ((Math.sign(down) - 1) * NAME_SIZE) / 2,
        width,
        height: NAME_SIZE,
      }));
      const others = [...dots, ...boxes.filter((_, other) => other !== site)];
      const covered = options.map((box) => others.reduce((sum, other) => sum + overlap(box, other), 0));
      boxes[site] = options[covered.indexOf(Math.min(...covered))];
    });
  }
  return boxes.map((box, site) => ({ ...box, text: names[site] }));
}
