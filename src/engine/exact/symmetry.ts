/** Weights between all pairs of sites: `matrix[i][j]`. */
export type Matrix = Float64Array[];
type Permutation = number[];

/** Configurations (bit i is site i) that a symmetry of the population turns into each other behave alike. */
export interface Classes {
  /** One configuration of each class, by rising number of cooperators. */
  members: Int32Array;
  classOf: Int32Array;
}

export function cooperatorsIn(configuration: number): number {
  let count = 0;
  for (let rest = configuration; rest > 0; rest &= rest - 1) count++;
  return count;
}

/** Turns and mirrors of a ring and of a square torus, and exchanges of two sites, as far as they keep the weights. */
function symmetriesOf(matrices: Matrix[]): Permutation[] {
  const size = matrices[0].length;
  const side = Math.round(Math.sqrt(size));
  const mapping = (image: (site: number) => number): Permutation => Array.from({ length: size }, (_, i) => image(i));
  const keepsWeights = (to: Permutation): boolean =>
    matrices.every((matrix) => matrix.every((row, i) => row.every((weight, j) => weight === matrix[to[i]][to[j]])));
  const candidates = [mapping((i) => (i + 1) % size), mapping((i) => size - 1 - i)];
  if (side * side === size) {
    candidates.push(
      mapping((i) => (i + side) % size),
      mapping((i) => i + side - 1 - 2 * (i % side)),
      mapping((i) => (i % side) * side + Math.floor(i / side)),
    );
  }
  const symmetries = candidates.filter(keepsWeights);
  for (let site = 1; site < size; site++) {
    const exchanges = Array.from({ length: site }, (_, twin) =>
      mapping((i) => (i === site ? twin : i === twin ? site : i)),
    );
    const exchange = exchanges.find(keepsWeights);
    if (exchange) symmetries.push(exchange);
  }
  return symmetries;
}

export function classesOf(matrices: Matrix[]): Classes {
  const size = matrices[0].length;
  const symmetries = symmetriesOf(matrices);
  const levels: number[][] = Array.from({ length: size + 1 }, () => []);
  for (let configuration = 0; configuration < 1 << size; configuration++) {
    levels[cooperatorsIn(configuration)].push(configuration);
  }
  const classOf = new Int32Array(1 << size).fill(-1);
  const members: number[] = [];
  for (const first of levels.flat()) {
    if (classOf[first] >= 0) continue;
    classOf[first] = members.length;
    const orbit = [first];
    for (const configuration of orbit) {
      for (const to of symmetries) {
        let image = 0;
        for (let site = 0; site < size; site++) image |= ((configuration >> site) & 1) << to[site];
        if (classOf[image] < 0) orbit.push(image);
        classOf[image] = members.length;
      }
    }
    members.push(first);
  }
  return { members: Int32Array.from(members), classOf };
}
