import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { read } from './helpers';
import { matrixOf, WRITERS, type Sample } from './writers';

const NAMES = ['Ana', 'Bo Lee', 'Chloé', 'D&D', "O'Neil", 'x<y', 'Zoë', '007a', 'graph', 'data', 'Ümit', 'n'];
const weight = fc.oneof(
  fc.constant(1),
  fc.integer({ min: 1, max: 40 }),
  fc.double({ min: 1e-9, max: 1e4, noNaN: true }),
);

/** A random tree with further edges, so that it is in one piece. */
const samples: fc.Arbitrary<Sample> = fc.shuffledSubarray(NAMES, { minLength: 4 }).chain((names) => {
  const sites = names.slice(1).map((_, at) =>
    fc.uniqueArray(fc.tuple(fc.nat(at), fc.constant(at + 1), weight), {
      minLength: 1,
      maxLength: 3,
      selector: ([a]) => a,
    }),
  );
  return fc.tuple(...sites).map((edges) => ({ names, edges: edges.flat() }));
});

/** Each edge by the names of its ends, in no particular order. */
const edgeSet = (edges) => edges.map(([a, b, weight]) => `${[a, b].sort().join(' – ')}: ${weight}`).sort();
const edgesIn = ({ labels, from, to, weight }) =>
  edgeSet(from.map((a, edge) => [labels[a], labels[to[edge]], weight[edge]]));

describe.each(Object.entries(WRITERS))('%s', (_, { write, format, choices, lacks = [], label, knowsItsEnd }) => {
  it('gives back a random network', () => {
    const holds = (sample) => {
      const nameOf = label ?? ((site) => (lacks.includes('names') ? `${site + 1}` : sample.names[site]));
      const reading = read(write(sample), choices);
      expect(reading.refusal).toBeUndefined();
      expect(reading.files[0].format).toBe(format);
      expect(edgesIn(reading.networks[0])).toEqual(
        edgeSet(sample.edges.map(([a, b, weight]) => [nameOf(a), nameOf(b), lacks.includes('weights') ? 1 : weight])),
      );
    };
    fc.assert(fc.property(samples, holds), { seed: 1, numRuns: format.startsWith('Excel') ? 10 : 50 });
  });

  it('meets a cut or a changed byte without a crash, and refuses the cut where the format can show it', () => {
    const edges = [
      [0, 1, 2],
      [1, 2, 1.5],
      [0, 2, 1],
      [2, 3, 4],
      [3, 4, 3],
      [1, 4, 5],
    ];
    const bytes = Buffer.from(write({ names: NAMES.slice(0, 5), edges }));
    const step = Math.ceil(bytes.length / 40);
    // A cut inside the last line may only shorten a number.
    const lastLine = bytes.lastIndexOf('\n', -4);
    for (let at = step; at < bytes.length; at += step) {
      const { networks } = read(bytes.subarray(0, at), choices);
      if (knowsItsEnd && at < lastLine) expect(networks).toBeUndefined();
      expect(() => read(bytes.with(at, bytes[at] ^ 0x15), choices)).not.toThrow();
    }
  });
});

it('projects random two-mode data as the product of its matrix and the transpose, in every form', () => {
  const tables = fc
    .tuple(fc.integer({ min: 3, max: 6 }), fc.integer({ min: 3, max: 6 }))
    .chain(([height, width]) =>
      fc.array(fc.array(fc.nat(3), { minLength: width, maxLength: width }), { minLength: height, maxLength: height }),
    );
  const holds = (given, twoMode) => {
    // A full first row and column keep either projection in one piece.
    const table = given.map((row, a) => row.map((cell, b) => (a && b ? cell : cell + 1)));
    const [height, width] = [table.length, table[0].length];
    const entries = (offset) =>
      table.flatMap((row, a) => row.flatMap((cell, b) => (cell ? `${a + 1} ${b + 1 + offset} ${cell}` : [])));
    const forms = [
      ['% bip posweighted', ...entries(0)],
      [`*Vertices ${height + width} ${height}`, '*Edges', ...entries(height)],
      [`dl nr=${height} nc=${width} format=edgelist2 data:`, ...entries(0)],
      [`who,${table[0].map((_, b) => `walk${b}`)}`, ...table.map((row, a) => `bird${a},${row}`)],
      ...(height === width
        ? []
        : [
            [
              '%%MatrixMarket matrix coordinate integer general',
              `${height} ${width} ${entries(0).length}`,
              ...entries(0),
            ],
          ]),
    ];
    const side = twoMode === 'first' ? table : table[0].map((_, b) => table.map((row) => row[b]));
    const product = side.map((one, a) =>
      side.map((other, b) => (a === b ? 0 : one.reduce((sum, cell, k) => sum + cell * other[k], 0))),
    );
    for (const form of forms) {
      expect(read(form.join('\n')).networks).toBeUndefined();
      const { labels, from, to, weight } = read(form.join('\n'), { twoMode }).networks[0];
      expect(matrixOf({ names: labels, edges: from.map((a, edge) => [a, to[edge], weight[edge]]) })).toEqual(product);
    }
  };
  fc.assert(fc.property(tables, fc.constantFrom('first', 'second'), holds), { seed: 1, numRuns: 60 });
});

it('counts random contacts in either direction', () => {
  const contacts = fc.array(fc.shuffledSubarray(['a', 'b', 'c', 'd', 'e'], { minLength: 2, maxLength: 2 }), {
    minLength: 12,
    maxLength: 40,
  });
  const holds = (pairs) => {
    const all = [...pairs, ...['ab', 'bc', 'cd', 'de'].map((pair) => [...pair])];
    const text = all.map((pair, at) => [1.6e9 + 20 * at, ...pair].join(' ')).join('\n');
    expect(read(text).networks).toBeUndefined();
    const keys = all.map((pair) => pair.toSorted().join(''));
    const counts = [...new Set(keys)].map((key) => [...key, keys.filter((other) => other === key).length]);
    expect(edgesIn(read(text, { sites: '2,3', weights: 'count' }).networks[0])).toEqual(edgeSet(counts));
  };
  fc.assert(fc.property(contacts, holds), { seed: 1, numRuns: 50 });
});
