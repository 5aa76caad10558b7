import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readNetworks } from '../../src/project/import/read';
import { openOf, read, spell } from './helpers';
import { workbook } from './writers';

const withColumn = (name, values = [3, 1, 2]) =>
  `from,to,${name}\na,b,${values[0]}\nb,c,${values[1]}\nc,a,${values[2]}`;

it.each([
  'bouts',
  'count',
  'duration',
  'days',
  'SRI',
  'association index',
  'shared_groups',
  'calls per day',
  'bout length',
  'inverse distance',
])('takes a column called %s for the weights', (name) =>
  expect(spell(read(withColumn(name)).networks[0])).toBe('ab3 ac2 bc1'),
);

it.each([
  [withColumn('dyad_id'), /ids/],
  [withColumn('DyadID'), /ids/],
  [withColumn('day'), /times/],
  [withColumn('survey year'), /years/],
  [withColumn('x', [1999, 2004, 2011]), /years/],
  [withColumn('Colony no.'), /groups/],
  [withColumn('dist (km)'), /distances/],
  ['a b 2019\nb c 2020\nc a 2019', /years/],
  ['a,b,2020-01-05\nb,c,2020-01-06\nc,a,2020-02-01', /times/],
  ['1 2 20\n1 2 40\n2 3 40\n1 2 60\n3 1 80\n2 3 80\n1 2 100\n3 1 120', /times/],
  [Array.from({ length: 12 }, (_, row) => `a s${row} ${row + 1}`).join('\n'), /ids/],
])('asks about the weights of %j', (text, message) => {
  expect(openOf(read(text))).toMatchObject([{ message: expect.stringMatching(message), choice: { key: 'weights' } }]);
});

it.each([
  ['a column that is called count', withColumn('count'), { weights: 'count' }, 'ab3 ac2 bc1'],
  ['the rows beside such a column', withColumn('count'), { weights: 'count-rows' }, 'ab1 ac1 bc1'],
  ['a comment that is no header', '# contacts by year\na b 3\nb c 1', {}, 'ab3 bc1'],
  ['a header in a comment, with the weights first', '# weight u v\n3 a b\n1 b c', {}, 'ab3 bc1'],
  ['an edge that is commented out', 'a,b\n#a,c\nb,c', {}, 'ab1 bc1'],
  ['repeats with a named time, once each', 'from,to,time\na,b,1\na,b,2\nb,c,3', {}, 'ab1 bc1'],
  ['repeats with a named time, counted', 'from,to,time\na,b,1\nb,a,2\nb,c,3', { weights: 'count' }, 'ab2 bc1'],
  ['dates before the sites', 'date,bird,partner\n2020-01-05,a,b\n2020-01-06,b,c', {}, 'ab1 bc1'],
  ['a sorted bipartite list', '0 4 2\n0 5 3\n1 5 7\n1 7 5\n2 5 2\n2 6 8', {}, '042 053 157 175 252 268'],
  ['edges with a weight left out', '1 2 3\n2 3\n3 1 2', { missingWeights: 'one' }, '123 132 231'],
  ['an adjacency list with colons', 'a: b c\nb: a\nc: a', {}, 'ab1 ac1'],
  ['people and events, projected', 'p,x\nq,x\nq,y\nr,y', { twoMode: 'first' }, 'pq1 qr1'],
  [
    'two columns that are numbered apart',
    '1 1\n2 1\n2 2\n3 2',
    { layout: 'two-mode-list', twoMode: 'first' },
    '121 231',
  ],
  [
    'one of two Pajek relations',
    '*Vertices 3\n*Edges :1 "likes"\n1 2\n*Edges :2 "helps"\n1 3 2\n2 3 c Blue',
    { sheet: 'helps' },
    '132 231',
  ],
  ['a Pajek project', '*Network n\n*Vertices 3\n*Edges\n1 2\n2 3\n*Partition p\n*Vertices 3\n1\n1\n2', {}, '121 231'],
  [
    'one of two DL lists',
    'dl n=3 nm=2 format=nodelist1 data:\n1 2\n!\n1 2 3',
    { sheet: '2', directed: 'max' },
    '121 131',
  ],
  ['airlines that start with DL', 'DL,AA\nAA,UA\nUA,DL', {}, 'AADL1 AAUA1 DLUA1'],
  [
    'a sheet with dates and a title',
    workbook({
      S: [
        ['Survey'],
        [],
        ['date', 'i', 'j'],
        ...['ab', 'ba', 'bc'].map((pair, day) => [new Date(2020, 0, day + 1), ...pair]),
      ],
    }),
    { weights: 'count' },
    'ab2 bc1',
  ],
])('reads %s', (_, content, choices, edges) => expect(spell(read(content, choices).networks[0])).toBe(edges));

it.each([
  ['sites', 'spring a b\nspring b c\nautumn c a\nautumn a d'],
  ['sites', '1 likes 2\n2 likes 3\n3 helps 1'],
  ['layout', '1 2 3 1\n2 3 5 2\n3 4 2 1\n4 1 4 2'],
  ['layout', 'ann,bo,cy,di\n1,0,1,0\n0,1,1,0\n1,1,0,0\n0,0,1,1\n1,0,0,1\n1,1,1,0'],
  ['header', '4 4 3\n1 2 5\n2 3 1\n3 4 2'],
  ['header', 'Field report\n4 5\n1 2\n2 3\n3 4\n4 1\n1 3'],
  ['twoMode', 'bird,oak,elm,ash\n101,1,0,1\n102,0,1,1\n103,1,1,0\n104,0,0,1'],
])('asks only about %s in %j', (key, text) => expect(openOf(read(text))).toMatchObject([{ choice: { key } }]));

it.each([
  ['1,9', /no column "9"/],
  ['2,2', /two different columns/],
  ['from', /Name two site columns/],
])('refuses the site columns %s', (sites, message) =>
  expect(read(withColumn('x'), { sites }).refusal).toMatch(message),
);

it('takes the latest weight by its time, not by its place in the file', () => {
  const edge = (target, values) => `<edge source="a" target="${target}"><attvalues>${values}</attvalues></edge>`;
  const value = (weight, start) => `<attvalue for="weight" value="${weight}" start="${start}"/>`;
  const edges = edge('b', value(3, '2021-01-01') + value(1, '2019-01-01') + value(2, '2020-01-01')) + edge('c', '');
  const text = `<gexf><graph><edges>${edges}</edges></graph></gexf>`;
  expect(['first', 'last'].map((changingWeights) => spell(read(text, { changingWeights }).networks[0]))).toEqual([
    'ab1 ac1',
    'ab3 ac1',
  ]);
});

it.each([
  ['captions', 'Mira Brack\nBrack Tolan\nTolan Quill\nQuill Ysolde'],
  ['ids', 'n0 n3\nn3 n1\nn1 n4\nn4 n2'],
])('matches a drawing to a second network by its %s', (_, second) => {
  const files = [readFileSync('test/fixtures/awkward-networks/yed-labels.graphml'), Buffer.from(second)];
  const { networks } = readNetworks(files.map((bytes) => ({ name: 'net', bytes, choices: {} })));
  expect(networks[1]).toMatchObject({ labels: networks[0].labels, from: [0, 1, 1, 2], to: [3, 3, 4, 4] });
});
