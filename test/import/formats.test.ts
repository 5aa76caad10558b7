import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { networkId } from '../../src/project/import/identity';
import { loadNetworks } from '../../src/project/import/load';
import { readNetworks } from '../../src/project/import/read';

const folder = 'test/fixtures/networks';
const files = readdirSync(folder).filter((name) => !/^(\.|README)/.test(name));
const edges = { from: [0, 0, 1, 2, 3, 3, 4], to: [1, 2, 2, 3, 4, 5, 5], weight: [1.5, 2, 0.25, 1, 3, 0.5, 1] };
const read = (content) => readNetworks([{ name: 'net.csv', bytes: Buffer.from(content), choices: {} }]);

it.each(files)('reads %s', (name) => {
  const { interaction, competition } = loadNetworks(`${folder}/${name}`);
  expect(interaction).toMatchObject(edges);
  expect(competition).toBe(interaction);
  const unnamed = {
    'numpy-edges.txt': '012345',
    'igraph.ncol': '012345',
    'numpy-matrix.txt': '123456',
    'igraph-matrix.txt': '123456',
  }[name];
  expect(interaction.labels).toEqual(unnamed ? [...unnamed] : ['Ana', 'Björn', 'Chloé', 'Dev', 'Eli', 'Fay']);
});

it.each([
  ['a list of three edges, not a matrix', '0 1 1\n1 2 1\n2 0 1'],
  ['a matrix of three sites, not a list', '0 1 1\n1 0 1\n1 1 0'],
  ['a matrix from R', '"","V1","V2","V3"\n"1",0,1,1\n"2",1,0,1\n"3",1,1,0'],
  ['a matrix from write.table', '"a" "b" "c"\n"a" 0 1 1\n"b" 1 0 1\n"c" 1 1 0'],
  ['a matrix with column names only', 'a,b,c\n0,1,1\n1,0,1\n1,1,0'],
  ['a matrix with numbers for names', ',0,1,2\n0,0,1,1\n1,1,0,1\n2,1,1,0'],
  ['a matrix with columns in another order', ',c,a,b\na,1,0,1\nb,1,1,0\nc,0,1,1'],
  ['a matrix with its row names last', 'a,b,c,\n0,1,1,a\n1,0,1,b\n1,1,0,c'],
  ['a lower triangle', ',a,b,c\na,-\nb,1,-\nc,1,1,-'],
  ['a list from write.table', '"from" "to"\n"1" "a a" "b"\n"2" "b" "c"\n"3" "c" "a a"'],
  ['networkx without attributes', '0 1 {}\n0 2 {}\n1 2 {}'],
  ['sites named like a header', 'node1,node2\nnode2,node3\nnode3,node1'],
  ['an unknown header over numbers', 'i j\n1 2\n2 3\n3 1'],
  ['weights before the sites', 'weight,u,v\n1,0,1\n1,1,2\n1,2,0'],
  ['rows that are numbered', 'id,u,v\n1,a,b\n2,b,c\n3,c,a'],
  ['a title over spaces', 'Three good friends of mine\n\na b\nb c\nc a'],
  ['quoted names after spaces', '"Lee, A", "b"\n"b", "c"\n"c", "Lee, A"'],
  ['spaces and decimal commas', 'a b 1,0\nb c 1,0\nc a 1,0'],
  ['spaces and tabs mixed', '1 2\t1\n2  3\t1\n3 1\t1 # last'],
])('reads a triangle from %s', (_, text) => {
  expect(read(text).networks?.[0]).toMatchObject({ from: [0, 0, 1], to: [1, 2, 2], weight: [1, 1, 1] });
});

it('gives one network whatever the order, separator, numbering and direction of its rows', () => {
  const rows = edges.from.map((site, edge) => [site, edges.to[edge], edges.weight[edge]]);
  const style = fc.record({
    order: fc.shuffledSubarray(rows, { minLength: rows.length }),
    gap: fc.constantFrom(',', ', ', ';', '\t', '  '),
    end: fc.constantFrom('\n', '\r\n', '\n\n', '\n# note\n'),
    header: fc.constantFrom([], [['Source', 'Target', 'Weight']], [['Title'], ['i', 'j', 'w']]),
    base: fc.constantFrom(0, 1),
    both: fc.boolean(),
  });
  const holds = ({ order, gap, end, header, base, both }) => {
    const body = order.flatMap(([a, b, weight]) => {
      const cell = gap === ';' ? `${weight}`.replace('.', ',') : weight;
      return [
        [b + base, a + base, cell],
        [a + base, b + base, cell],
      ].slice(0, both ? 2 : 1);
    });
    expect(read([...header, ...body].map((cells) => cells.join(gap)).join(end)).networks?.[0]).toMatchObject(edges);
  };
  fc.assert(fc.property(style, holds), { seed: 1, numRuns: 300 });
});

it('answers a file cut at any byte with a reading, never a crash', () => {
  for (const name of files) {
    const bytes = readFileSync(`${folder}/${name}`);
    for (let end = 0; end < bytes.length - 3; end += 7) {
      const reading = read(bytes.subarray(0, end));
      if (/\.(graphml|gexf)$/.test(name)) expect(reading.refusal).toBeDefined();
    }
  }
});

it('gives a changed network another id', () => {
  const [network] = read('a b\nb c').networks;
  expect(networkId(read('c b\nb a').networks[0])).toBe(networkId(network));
  expect(networkId({ ...network, weight: [1, 2] })).not.toBe(networkId(network));
});
