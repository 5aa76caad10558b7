import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { messagesOf, openOf, read, spell } from './helpers';

const folder = 'test/fixtures/awkward-networks';
const readFile = (name, choices = {}) => read(readFileSync(`${folder}/${name}`), choices, name);

const SITES = ['sites', /looks like times/, '2,3'];
const COUNT = ['weights', /list of contacts: 8 rows for 5 pairs/, 'count'];
const LARGEST = ['components', /2 separate components/, 'largest'];

/** Sites, edges and total weight before any component is left out; then each question in turn, with its answer. */
const FILES = {
  'adjacency-list.txt': [
    [6, 12, 12],
    ['layout', /could be an adjacency list/, 'adjacency'],
  ],
  'commented-header-time.csv': [[5, 6, 6]],
  'commented-header-weight.csv': [[5, 6, 12]],
  'contacts-i-j-t.txt': [
    [5, 6, 6],
    ['weights', /look like times/, 'none'],
  ],
  'contacts-t-i-j-classes.dat': [[4, 5, 8], SITES, COUNT],
  'contacts-t-i-j-header.csv': [[4, 5, 8], COUNT],
  'contacts-t-i-j.dat': [[4, 5, 8], SITES, COUNT],
  'contacts-time-first-named.csv': [[4, 5, 8], COUNT],
  'cytoscape-suid.graphml': [[5, 6, 6]],
  'cytoscape.sif': [[5, 6, 6]],
  'dynamic-weight.gexf': [
    [5, 6, 35],
    ['changingWeights', /6 edges change over time/, 'sum'],
  ],
  'empty-id.graphml': [
    [5, 6, 6],
    ['nameless', /line 4 has an empty id/, 'drop'],
  ],
  'five-edges-four-columns.txt': [[5, 5, 15]],
  'hash-names.csv': [
    [5, 7, 7],
    ['comments', /lines 5, 6.*"#wrens"/, 'read'],
  ],
  'lone-column-distance.csv': [
    [5, 6, 6],
    ['weights', /"Distance".*opposite/, 'none'],
  ],
  'lone-column-group.csv': [
    [5, 6, 6],
    ['weights', /"Group".*look like groups/, 'none'],
  ],
  'name-with-period.csv': [[6, 6, 6]],
  'names-last-matrix.csv': [[4, 4, 5]],
  'netlogo-comma-matrix.txt': [[4, 5, 5]],
  'nx-cycle.adjlist': [[8, 8, 8]],
  'nx-grid.edgelist': [[9, 12, 12]],
  'one-percent.mtx': [[5, 6, 6]],
  'out.bipartite': [[9, 7, 7], ['twoMode', /% bip/, 'bipartite'], LARGEST],
  'size-line-1.txt': [
    [4, 5, 5],
    ['header', /line of counts/, 'yes'],
  ],
  'tied-components.csv': [[6, 5, 5], LARGEST],
  'trailing-space-id.graphml': [
    [5, 7, 7],
    ['spaced', /"Mira".*"Mira␣"/, 'merge'],
  ],
  'two-mode-square.csv': [[8, 4, 7], ['twoMode', /share no name/, 'bipartite'], ['isolated', /"fly"/, 'drop'], LARGEST],
  'two-mode-table.csv': [
    [8, 8, 8],
    ['twoMode', /not square.*3 rows.*5 columns/, 'bipartite'],
  ],
  'ucinet-labelled-matrix.dl': [[5, 6, 12]],
  'yed-group.graphml': [[5, 6, 6]],
  'yed-labels.graphml': [[5, 6, 6]],
};

it.each(readdirSync(folder).filter((name) => name !== 'README.md'))('reads %s after the right questions', (name) => {
  const [[sites, edges, totalWeight], ...questions] = FILES[name];
  const choices = {};
  for (const [key, message, answer] of questions) {
    const open = openOf(readFile(name, choices));
    expect(open[0]).toMatchObject({ message: expect.stringMatching(message), choice: { key } });
    for (const { choice } of open) expect(questions.map(([asked]) => asked)).toContain(choice.key);
    choices[key] = answer;
  }
  const reading = readFile(name, choices);
  expect(reading.networks).toHaveLength(1);
  expect(reading.files[0].whole).toEqual({ sites, edges, totalWeight });
});

it.each([
  ['dynamic-weight.gexf', { changingWeights: 'first' }, [5, 6, 30]],
  ['dynamic-weight.gexf', { changingWeights: 'last' }, [5, 5, 5]],
  ['dynamic-weight.gexf', { changingWeights: 'mean' }, [5, 6, 17.5]],
  ['empty-id.graphml', { nameless: 'keep' }, [6, 7, 7]],
  ['trailing-space-id.graphml', { spaced: 'keep' }, [6, 7, 7]],
  ['yed-labels.graphml', { weights: 'label' }, [5, 6, 21]],
  ['lone-column-distance.csv', { weights: 'distance' }, [5, 6, 210]],
  ['contacts-time-first-named.csv', { sites: 'animal,partner', weights: 'none' }, [4, 5, 5]],
  ['adjacency-list.txt', { layout: 'edges' }, [6, 6, 21]],
  ['size-line-1.txt', { header: 'no' }, [5, 6, 6]],
  ['hash-names.csv', { comments: 'drop' }, [5, 5, 5]],
  ['two-mode-square.csv', { twoMode: 'same' }, [4, 4, 7]],
])('reads %s otherwise with %j', (name, choices, size) => {
  const reading = readFile(name, choices);
  expect(reading.networks).toHaveLength(1);
  expect(Object.values(reading.files[0].whole)).toEqual(size);
});

it('projects a two-mode table on either side', () => {
  const projected = (twoMode) => spell(readFile('two-mode-table.csv', { twoMode }).networks[0]).replaceAll('walk', '');
  expect(projected('first')).toBe('MiraTolan1 MiraYsolde1 TolanYsolde1');
  expect(projected('second')).toBe('121 131 141 151 231 241 351');
});

it('names a tie for the largest component, and keeps the one asked for', () => {
  const reading = readFile('tied-components.csv', { components: 'largest' });
  expect(messagesOf(reading)).toMatch(/2 components tie.*3 sites.*"Ash" and 2 edges.*"Mira" and 3 edges/);
  expect(reading.networks[0].labels).toEqual(['Ash', 'Birch', 'Cedar']);
  const other = readFile('tied-components.csv', { components: 'largest', tie: 'Tolan' });
  expect(other.networks[0].labels).toEqual(['Mira', 'Tolan', 'Ysolde']);
  expect(readFile('tied-components.csv', { components: 'largest', tie: 'Oak' }).refusal).toMatch(/site "Oak"/);
});

it('names sites that differ by a full stop', () => {
  expect(messagesOf(readFile('name-with-period.csv'))).toMatch(/"Mira" and "Mira\."/);
  expect(messagesOf(read('1.1 11\n11 a\na 1.1'))).not.toMatch(/named alike/);
});

it('names the sites of a drawing by their captions, but orders them by their ids', () => {
  const reading = readFile('yed-labels.graphml');
  expect(messagesOf(reading)).toMatch(/labelled with numbers/);
  expect(reading.networks[0]).toMatchObject({
    labels: ['Mira', 'Tolan', 'Ysolde', 'Brack', 'Quill'],
    from: [0, 0, 0, 1, 2, 3],
    to: [1, 2, 4, 2, 3, 4],
  });
});
