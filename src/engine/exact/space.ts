import { InputError } from '../errors';
import { sizeOf, type Model } from '../model/model';
import { strengthAt } from '../model/payoffs';
import { strategyCount } from '../model/strategies';
import { forEachNeighbour, graphOf, isConnected, type Weights } from '../model/weights';
import { exactSizeProblem } from './limits';
import { classesOf, type Classes, type Matrix } from './symmetry';

/**
 * The configurations of a small population. In state 0 all sites hold code 0; with two strategies that is all
 * defectors, and the last state is all cooperators. It serves any model that differs only in its numbers.
 */
export interface StateSpace extends Classes {
  interaction: Weights;
  competition: Matrix;
  connected: boolean;
}

export function matrixOf(weights: Weights, size: number): Matrix {
  return Array.from({ length: size }, (_, site) => {
    const row = new Float64Array(size);
    forEachNeighbour(weights, site, (other, weight) => (row[other] += weight));
    return row;
  });
}

export function stateSpaceOf(model: Model): StateSpace {
  const [size, codes] = [sizeOf(model.population), strategyCount(model)];
  const problem = exactSizeProblem(codes, size);
  if (problem) throw new InputError(problem);
  const { interaction, competition: rivals } = graphOf(model.population);
  const [partners, competition] = [matrixOf(interaction, size), matrixOf(rivals, size)];
  // A symmetry must then keep each site's strength too.
  if (model.accounting === 'sum' || model.selfPlay)
    partners.forEach((row, site) => (row[site] = strengthAt(interaction, site)));
  return { interaction, competition, connected: isConnected(rivals), ...classesOf([partners, competition], codes) };
}
