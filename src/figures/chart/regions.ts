// The borders and names of a map's regions, so that it can be read without its colours.
import type { Chart } from 'chart.js';
import { mean } from '../../engine/math/statistics';
import type { Cell } from '../description';
import { inkOn } from '../palette';
import { setFont, stroke, write, type Pen } from './pen';

type Neighbour = (cell: Cell, across: number, up: number) => Cell | undefined;

const SIDES = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** The connected regions. Each lists its cells from its centre outwards. */
function regionsOf(cells: Cell[], alike: Neighbour): Cell[][] {
  const left = new Set(cells);
  return Array.from(left.values(), (first) => {
    const reached = new Set([first]);
    for (const cell of reached) {
      left.delete(cell);
      for (const [across, up] of SIDES) reached.add(alike(cell, across, up) ?? cell);
    }
    const region = [...reached];
    const [across, up] = [mean(region.map(({ x }) => x)), mean(region.map(({ y }) => y))];
    const distance = ({ x, y }: Cell): number => Math.hypot(x - across, y - up);
    return region.sort((a, b) => distance(a) - distance(b));
  });
}

export function drawRegions(pen: Pen, all: Cell[], { scales: { x, y } }: Chart): void {
  const cells = all.filter(
    (cell) => cell.region && cell.x > x.min && cell.x < x.max && cell.y > y.min && cell.y < y.max,
  );
  const byPlace = new Map(cells.map((cell) => [`${cell.x} ${cell.y}`, cell]));
  const beside: Neighbour = (cell, across, up) => byPlace.get(`${cell.x + across} ${cell.y + up}`);
  const alike: Neighbour = (cell, across, up) => {
    const other = beside(cell, across, up);
    return other?.region === cell.region ? other : undefined;
  };
  const pixel = (across: number, up: number): number[] => [x.getPixelForValue(across), y.getPixelForValue(up)];
  const borders = cells.flatMap((cell) =>
    SIDES.slice(0, 2)
      .filter(([across, up]) => beside(cell, across, up) && !alike(cell, across, up))
      .map(([across, up]) => [
        ...pixel(cell.x + 0.5, cell.y + 0.5),
        ...pixel(cell.x + across - 0.5, cell.y + up - 0.5),
      ]),
  );
  stroke(pen, '#000000', borders);

  setFont(pen);
  const [width, height] = pixel(1, 1).map((end, axis) => Math.abs(end - pixel(0, 0)[axis]));
  /** How many cells a text of this length needs on each side of its middle one. */
  const reach = (length: number, cell: number): number => Math.ceil((length / cell - 1) / 2);
  for (const region of regionsOf(cells, alike)) {
    const [{ region: name = '', colour = '#ffffff' }] = region;
    const [wide, high] = [reach(pen.context.measureText(name).width + 0.3 * pen.em, width), reach(pen.em, height)];
    const hasRoom = (middle: Cell): boolean => {
      for (let across = -wide; across <= wide; across++)
        for (let up = -high; up <= high; up++) {
          const cell = alike(middle, across, up);
          if (!cell || cell.isClose || cell.notConverged || cell.drifting) return false;
        }
      return true;
    };
    const spot = region.find(hasRoom);
    if (spot)
      write({ ...pen, ink: inkOn(colour) }, name, x.getPixelForValue(spot.x), y.getPixelForValue(spot.y), 'center');
  }
}
