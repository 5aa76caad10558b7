// Lattices of fixed neighbours: a cell of a few sites, repeated L times along each axis.
import { EDGE_KINDS } from './edge-kinds';
import type { Drawn, Generator, Pairs, Recipe } from './structure';

type Point = [x: number, y: number];
/** From a site of one cell to a site of the cell that lies this many further along each axis. */
type Bond = [from: number, to: number, shift: number[]];

interface Tiling {
  name: string;
  description: string;
  /** Completes "Players occupied …". */
  place: string;
  cellSites: number;
  bonds: Bond[];
  layout(recipe: Recipe): Drawn;
}

function edgesOf({ cellSites, bonds }: Tiling, { size, side, edges }: Recipe): Pairs {
  const pairs: Pairs = { from: [], to: [] };
  for (let cell = 0; cell * cellSites < size; cell++) {
    for (const [from, to, shift] of bonds) {
      let [other, stride, wraps] = [0, 1, false];
      for (const step of shift) {
        const position = (Math.floor(cell / stride) % side) + step;
        wraps ||= position < 0 || position >= side;
        other += stride * ((position + side) % side);
        stride *= side;
      }
      if (wraps && edges === 'fixed') continue;
      pairs.from.push(cell * cellSites + from);
      pairs.to.push(other * cellSites + to);
    }
  }
  return pairs;
}

function generatorFor(tiling: Tiling): Generator {
  const { name, description, place, cellSites, bonds, layout } = tiling;
  const neighbours = (2 * bonds.length) / cellSites;
  return {
    label: `${name[0].toUpperCase()}${name.slice(1)} lattice (${neighbours} neighbours)`,
    description,
    noun: `${name} lattice`,
    extent: 'side',
    sites: (side) => bonds[0][2].reduce((sites) => sites * side, cellSites),
    hasEdges: true,
    parameters: [],
    isRandom: false,
    place: (_seed, edges) => `${place} (${neighbours} neighbours) ${EDGE_KINDS[edges ?? 'periodic'].methodsText}`,
    meanDegree: () => neighbours,
    whenTooLarge: 'Lower L',
    edges: (recipe) => edgesOf(tiling, recipe),
    layout,
  };
}

const ROW_HEIGHT = Math.sqrt(3) / 2;

/** The axes meet at 60°. A periodic rhombus is drawn as a rectangle, with its overhang moved to the other side. */
function onRhombus(basis: Point[], spacing: number): Tiling['layout'] {
  return ({ side, edges }) => ({
    spacing,
    placeOf(site) {
      const cell = Math.floor(site / basis.length);
      const [along, up] = basis[site % basis.length];
      const row = Math.floor(cell / side) + up;
      const x = (cell % side) + along + row / 2;
      return [edges === 'fixed' ? x : (x + 1e-6) % side, row * ROW_HEIGHT];
    },
    caption: edges === 'fixed' ? undefined : 'Edges that wrap round are not drawn.',
  });
}

function inLayers({ side, edges }: Recipe): Drawn {
  const [across, pitch] = [Math.ceil(Math.sqrt(side)), side + 1];
  return {
    spacing: 1,
    placeOf(site) {
      const layer = Math.floor(site / (side * side));
      return [
        (layer % across) * pitch + (site % side),
        Math.floor(layer / across) * pitch + (Math.floor(site / side) % side),
      ];
    },
    caption: `The layers of the cube lie side by side. Edges between layers${edges === 'fixed' ? '' : ', and those that wrap round,'} are not drawn.`,
  };
}

export const triangular = generatorFor({
  name: 'triangular',
  description: 'L² sites. Some programs call it hexagonal.',
  place: 'an L × L triangular lattice',
  cellSites: 1,
  bonds: [
    [0, 0, [1, 0]],
    [0, 0, [0, 1]],
    [0, 0, [-1, 1]],
  ],
  layout: onRhombus([[0, 0]], 1),
});

export const honeycomb = generatorFor({
  name: 'honeycomb',
  description: '2L² sites, at the corners of hexagons.',
  place: 'the 2L² sites of a honeycomb lattice of L × L cells',
  cellSites: 2,
  bonds: [
    [1, 0, [0, 0]],
    [1, 0, [1, 0]],
    [1, 0, [0, 1]],
  ],
  layout: onRhombus(
    [
      [0, 0],
      [1 / 3, 1 / 3],
    ],
    1 / Math.sqrt(3),
  ),
});

export const kagome = generatorFor({
  name: 'kagome',
  description: '3L² sites, in triangles that meet at their corners.',
  place: 'the 3L² sites of a kagome lattice of L × L cells',
  cellSites: 3,
  bonds: [
    [0, 1, [0, 0]],
    [0, 2, [0, 0]],
    [1, 2, [0, 0]],
    [1, 0, [1, 0]],
    [2, 0, [0, 1]],
    [1, 2, [1, -1]],
  ],
  layout: onRhombus(
    [
      [0, 0],
      [0.5, 0],
      [0, 0.5],
    ],
    0.5,
  ),
});

export const cubic = generatorFor({
  name: 'cubic',
  description: 'L³ sites, in three dimensions.',
  place: 'an L × L × L cubic lattice',
  cellSites: 1,
  bonds: [
    [0, 0, [1, 0, 0]],
    [0, 0, [0, 1, 0]],
    [0, 0, [0, 0, 1]],
  ],
  layout: inLayers,
});
