/** Weights between all pairs of sites: `matrix[i][j]`. */
export type Matrix = Float64Array[];
type Permutation = number[];

/** A configuration is a number in base `codes`, whose digit worth `places[i]` is the code of site i. */
interface Numbering {
  codes: number;
  places: number[];
}

/** Configurations that a symmetry of the population turns into each other behave alike. */
export interface Classes extends Numbering {
  /** One configuration of each class, by rising number of sites whose code is not 0. */
  members: Int32Array;
  classOf: Int32Array;
}

export function sitesIn({ codes, places }: Numbering, configuration: number): Uint8Array {
  const sites = new Uint8Array(places.length);
  for (let site = 0, rest = configuration; rest > 0; site++, rest = (rest / codes) | 0) sites[site] = rest % codes;
  return sites;
}

export function playersWith(code: number, sites: Uint8Array): number {
  let count = 0;
  for (let site = 0; site < sites.length; site++) if (sites[site] === code) count++;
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

export function classesOf(matrices: Matrix[], codes: number): Classes {
  const size = matrices[0].length;
  const symmetries = symmetriesOf(matrices);
  const places = [1];
  while (places.length < size) places.push(codes * places[places.length - 1]);
  const numbering = { codes, places };
  const classOf = new Int32Array(codes * places[size - 1]).fill(-1);
  const levels: number[][] = Array.from({ length: size + 1 }, () => []);
  for (let configuration = 0; configuration < classOf.length; configuration++) {
    levels[size - playersWith(0, sitesIn(numbering, configuration))].push(configuration);
  }
  const members: number[] = [];
  for (const first of levels.flat()) {
    if (classOf[first] >= 0) continue;
    classOf[first] = members.length;
    const orbit = [first];
    for (const configuration of orbit) {
      const sites = sitesIn(numbering, configuration);
      for (const to of symmetries) {
        let image = 0;
        for (let site = 0; site < size; site++) image += sites[site] * places[to[site]];
        if (classOf[image] < 0) orbit.push(image);
        classOf[image] = members.length;
      }
    }
    members.push(first);
  }
  return { ...numbering, members: Int32Array.from(members), classOf };
}
