import type { Role } from '../../engine/experiment/design';
import { joinedPieces, joiningText } from '../../engine/model/joining';
import { type BoundedLattice, type GeneratedNetwork, type Population } from '../../engine/model/model';
import { kernelStatistics, networkStatistics, type Estimate } from '../../engine/model/statistics';
import {
  forEachNeighbour,
  graphOf,
  rowWeights,
  type LatticeWeights,
  type SparseWeights,
} from '../../engine/model/weights';
import { generatorOf } from '../../engine/structures';
import type { Layout } from '../../engine/structures/structure';
import { latticePicture, layoutOf, networkPicture, pictureOf } from '../../figures/picture';
import type { Picture } from '../../figures/sites';

/** One role's weights, or one network that serves both, as a picture with its statistics. */
export interface Portrait {
  title: string;
  picture: Picture;
  /** For a kernel: each drawn site's weight as seen from `focus`, from 0 to 1. */
  levels?: Float32Array;
  focus?: number;
  caption?: string;
  /** Of the sites of an imported network, if there are few enough to write them all. */
  names?: string[];
  facts: [name: string, value: string][];
}

const TITLES: Record<Role, string> = { interaction: 'Interaction', competition: 'Competition' };
const DRAWN_RING = 48;
const DRAWN_SIDE = 21;
const MOST_NAMES = 80;
const LONGEST_NAME = 22;
/** The shading spans this many powers of ten. */
const DECADES = 3;
const SHADING = 'Shading is the weight that the marked site gives each other one, on a logarithmic scale.';
const DRAWN_LATTICE_SITES = 110;

const levelOf = (share: number): number => Math.max(0, 1 + Math.log10(share) / DECADES);
const shortened = (name: string): string => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name);
const whole = (count: number): string => count.toLocaleString('en');
const rounded = (value: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: value < 1000 ? 3 : 7 });
const estimated = ({ value, sampled }: Estimate): string =>
  sampled ? `about ${value.toLocaleString('en', { maximumSignificantDigits: 2 })}` : rounded(value);

function kernelPortrait(title: string, weights: LatticeWeights): Portrait {
  const { rows, columns, byOffset } = weights;
  const shown = Math.min(columns, rows === 1 ? DRAWN_RING : DRAWN_SIDE);
  const middle = Math.floor(shown / 2);
  const wrap = (index: number): number => (index - middle + columns) % columns;
  const offsetOf = (site: number): number =>
    rows === 1 ? wrap((site + middle) % shown) : wrap(Math.floor(site / shown)) * columns + wrap(site % shown);
  const picture = latticePicture(rows === 1 ? 1 : shown, shown);
  const largest = byOffset.reduce((most, weight) => Math.max(most, weight));
  const { effectiveNeighbours, meanDistance, nearestShare } = kernelStatistics(weights);
  const cropped = shown < columns ? ` The nearest ${whole(picture.x.length)} sites are drawn.` : '';
  return {
    title,
    picture,
    levels: picture.x.map((_, site) => levelOf(byOffset[offsetOf(site)] / largest)),
    focus: rows === 1 ? 0 : middle * shown + middle,
    caption: SHADING + cropped,
    facts: [
      ['Sites', whole(byOffset.length)],
      ['Effective neighbours', rounded(effectiveNeighbours)],
      ['Mean distance', rounded(meanDistance)],
      ['Weight on the nearest', `${rounded(100 * nearestShare)}%`],
    ],
  };
}

/** The corner shows what fixed edges do, so a large lattice is cropped to it. */
function boundedPortrait(title: string, { side }: BoundedLattice, weights: SparseWeights): Portrait {
  const shown = Math.min(side, DRAWN_SIDE);
  const inset = side > 4 ? 1 : 0;
  const levels = new Float32Array(shown * shown);
  const largest = rowWeights(weights, inset * (side + 1)).reduce((most, weight) => Math.max(most, weight));
  forEachNeighbour(weights, inset * (side + 1), (other, weight) => {
    const [row, column] = [Math.floor(other / side), other % side];
    if (row < shown && column < shown) levels[row * shown + column] = levelOf(weight / largest);
  });
  const effective = (site: number): string =>
    rounded(1 / rowWeights(weights, site).reduce((sum, weight) => sum + weight * weight, 0));
  const cropped = shown < side ? ` One corner, of ${whole(shown * shown)} sites, is drawn.` : '';
  return {
    title,
    picture: latticePicture(shown, shown),
    levels,
    focus: inset * (shown + 1),
    caption: SHADING + cropped,
    facts: [
      ['Sites', whole(side * side)],
      ['Effective neighbours, centre', effective((side >> 1) * (side + 1))],
      ['Effective neighbours, corner', effective(0)],
    ],
  };
}

function networkPortrait(title: string, weights: SparseWeights, layout: Layout): Portrait {
  const { sites, edges, minDegree, maxDegree, weighted, clustering, meanDistance } = networkStatistics(weights);
  const picture = networkPicture(weights, layout);
  const drawn = picture.edges.length / 2;
  return {
    title,
    picture,
    caption: drawn < edges ? `${whole(drawn)} of the edges are drawn.` : undefined,
    facts: [
      ['Sites', whole(sites)],
      [weighted ? 'Weighted edges' : 'Edges', whole(edges)],
      ['Mean degree', rounded((2 * edges) / sites)],
      ['Degrees', minDegree === maxDegree ? `all ${whole(minDegree)}` : `${whole(minDegree)} to ${whole(maxDegree)}`],
      ['Clustering', estimated(clustering)],
      ['Mean path length', estimated(meanDistance)],
    ],
  };
}

/** A large lattice is shown by a smaller one, in which its pattern can be seen. */
function generatedPortrait(title: string, population: GeneratedNetwork, weights: SparseWeights): Portrait {
  const { layout: layoutFor, sites } = generatorOf(population.generator);
  const layout = layoutFor(population);
  const portrait = networkPortrait(title, weights, layout);
  if (typeof layout !== 'object') {
    const joined = joinedPieces(population);
    return joined === undefined
      ? portrait
      : { ...portrait, caption: `${joiningText(joined)} ${portrait.caption ?? ''}`.trim() };
  }
  let { side } = population;
  while (sites(side) > DRAWN_LATTICE_SITES) side--;
  if (side === population.side) return { ...portrait, caption: layout.caption };
  const picture = pictureOf({ ...population, side, size: sites(side) });
  return { ...portrait, picture, caption: `Drawn with L = ${side}. ${layout.caption ?? ''}`.trim() };
}

export function portraitsOf(population: Population): Portrait[] {
  const graph = graphOf(population);
  const roles: Role[] = graph.interaction === graph.competition ? ['competition'] : ['interaction', 'competition'];
  return roles.map((role) => {
    const weights = graph[role];
    const title = roles.length === 1 ? 'Interaction and competition' : TITLES[role];
    if (weights.kind === 'lattice') return kernelPortrait(title, weights);
    if (population.kind === 'bounded') return boundedPortrait(title, population, weights);
    if (population.kind === 'generated') return generatedPortrait(title, population, weights);
    const labels = population.kind === 'network' ? population[role].labels : undefined;
    return {
      ...networkPortrait(title, weights, layoutOf(population)),
      names: labels && labels.length <= MOST_NAMES ? labels.map(shortened) : undefined,
    };
  });
}
