import { forceLink, forceManyBody, forceSimulation, forceX, forceY, type SimulationNodeDatum } from 'd3-force';
import { goldenPlace } from '../engine/math/random';
import { gridOf, type Population } from '../engine/model/model';
import { breadthFirst } from '../engine/model/statistics';
import { forEachNeighbour, graphOf, type SparseWeights } from '../engine/model/weights';
import { generatorOf } from '../engine/structures';
import type { Drawn, Layout } from '../engine/structures/structure';
import type { Picture } from './sites';

export const DRAWN_EDGES = 4000;
const MOST_FORCE_SITES = 600;
export const MOST_JOINED_SITES = 700;

type Places = Pick<Picture, 'x' | 'y'>;

function placesOf(size: number, placeOf: (site: number) => [number, number]): Places {
  const [x, y] = [new Float32Array(size), new Float32Array(size)];
  for (let site = 0; site < size; site++) [x[site], y[site]] = placeOf(site);
  return { x, y };
}

/** Clockwise from the top. */
function polar(radius: number, turns: number): [number, number] {
  return [radius * Math.sin(2 * Math.PI * turns), -radius * Math.cos(2 * Math.PI * turns)];
}

export function latticePicture(rows: number, columns: number): Picture {
  const edges = new Int32Array();
  if (rows === 1) return { kind: 'ring', edges, ...placesOf(columns, (site) => polar(1, site / columns)) };
  const centre = (index: number): number => (2 * index + 1) / columns - 1;
  return {
    kind: 'grid',
    edges,
    ...placesOf(rows * columns, (site) => [centre(site % columns), centre(Math.floor(site / columns))]),
  };
}

/** Rings of equal area per site around the hub, with each branch of its shortest-path tree in a sector of its own. */
function radialPlaces(weights: SparseWeights): Places {
  const { strength } = weights;
  const hub = strength.reduce((best, value, site) => (value > strength[best] ? site : best), 0);
  const { order, distance, parent } = breadthFirst(weights, hub);
  const branch = new Float64Array(strength.length).fill(1);
  for (const site of order.subarray(1).toReversed()) branch[parent[site]] += branch[site];
  const [start, free] = [new Float64Array(strength.length), new Float64Array(strength.length)];
  const within: number[] = [];
  order.forEach((site, index) => {
    within[distance[site]] = index;
    if (site === hub) return;
    free[site] = start[site] = free[parent[site]];
    free[parent[site]] += branch[site];
  });
  return placesOf(strength.length, (site) => {
    const level = distance[site];
    if (level <= 0) return polar(level < 0 ? 1 : 0, site / strength.length);
    // A crowded ring becomes a band; multiples of the golden ratio spread evenly across it.
    const depth = order.length > 100 ? goldenPlace(site) : 0;
    const radius = Math.sqrt((within[level] - depth * (within[level] - within[level - 1])) / order.length);
    return polar(radius, (start[site] + branch[site] / 2) / (order.length - 1));
  });
}

function relax({ x, y }: Places, edges: Int32Array): Places {
  const spread = 20 * Math.sqrt(x.length);
  const nodes: SimulationNodeDatum[] = Array.from(x, (_, site) => ({ x: spread * x[site], y: spread * y[site] }));
  const links = Array.from({ length: edges.length / 2 }, (_, edge) => ({
    source: edges[2 * edge],
    target: edges[2 * edge + 1],
  }));
  forceSimulation(nodes)
    .force('links', forceLink(links))
    .force('repulsion', forceManyBody().strength(-90))
    .force('x', forceX().strength(0.08))
    .force('y', forceY().strength(0.08))
    .alphaDecay(0.04)
    .stop()
    .tick(120);
  const fitted = (axis: 'x' | 'y'): Float32Array => {
    const values = nodes.map((node) => node[axis] ?? 0);
    const [min, max] = [Math.min(...values), Math.max(...values)];
    return Float32Array.from(values, (value) => (2 * value - min - max) / Math.max(max - min, 30));
  };
  return { x: fitted('x'), y: fitted('y') };
}

/** A lattice keeps its proportions. Beyond a size it is a sheet of sites that touch, without edges. */
function drawnPicture(weights: SparseWeights, { placeOf, spacing }: Drawn): Picture {
  const size = weights.strength.length;
  const { x, y } = placesOf(size, placeOf);
  const hasEdges = size <= MOST_JOINED_SITES;
  const pairs: number[] = [];
  for (let site = 0; hasEdges && site < size; site++) {
    forEachNeighbour(weights, site, (other) => {
      if (other > site && Math.hypot(x[other] - x[site], y[other] - y[site]) < 1.1 * spacing) pairs.push(site, other);
    });
  }
  const [across, down] = [x, y].map((axis) => {
    const [min, max] = [axis.reduce((a, b) => Math.min(a, b)), axis.reduce((a, b) => Math.max(a, b))];
    return { middle: (min + max) / 2, half: (max - min) / 2 };
  });
  const half = Math.max(across.half, down.half);
  return {
    kind: 'network',
    x: x.map((value) => (value - across.middle) / half),
    y: y.map((value) => (value - down.middle) / half),
    edges: Int32Array.from(pairs),
    radius: Math.min(0.09, ((hasEdges ? 0.27 : 0.55) * spacing) / half),
  };
}

export function networkPicture(weights: SparseWeights, layout: Layout): Picture {
  if (typeof layout === 'object') return drawnPicture(weights, layout);
  const { starts, sites } = weights;
  const size = starts.length - 1;
  const share = Math.min(1, (2 * DRAWN_EDGES) / sites.length);
  const pairs: number[] = [];
  let seen = 0;
  for (let site = 0; site < size; site++) {
    forEachNeighbour(weights, site, (other) => other > site && goldenPlace(++seen) < share && pairs.push(site, other));
  }
  const edges = Int32Array.from(pairs);
  let places = layout === 'circle' ? latticePicture(1, size) : radialPlaces(weights);
  if (layout === 'forces' && size <= MOST_FORCE_SITES && share === 1) places = { ...places, ...relax(places, edges) };
  const scale = places.x.map((_, site) =>
    Math.min(2, (((starts[site + 1] - starts[site]) * size) / sites.length) ** 0.3),
  );
  return { kind: 'network', x: places.x, y: places.y, edges, scale };
}

export function layoutOf(population: Population): Layout {
  return population.kind === 'generated' ? generatorOf(population.generator).layout(population) : 'forces';
}

/** Every site of a population. Of two networks, the one along which strategies spread is drawn. */
export function pictureOf(population: Population): Picture {
  const grid = gridOf(population);
  if (grid) return latticePicture(grid.rows, grid.columns);
  return networkPicture(graphOf(population).competition as SparseWeights, layoutOf(population));
}
