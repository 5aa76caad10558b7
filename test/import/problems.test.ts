import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { loadNetworks } from '../../src/project/import/load';
import { findingsOf, readNetworks } from '../../src/project/import/read';
import { isOpen } from '../../src/project/import/report';
import { spell } from './helpers';

const read = (texts, choices = {}) =>
  readNetworks([texts].flat().map((text) => ({ name: 'net.txt', bytes: Buffer.from(text), choices })));
const graphml = (kind, body) => `<graphml>\n<graph edgedefault="${kind}">\n${body}</graph></graphml>`;
const path = '<edge source="a" target="b"/>\n<edge source="b" target="c"/>\n';

describe.each([
  ['selfLoops', '# c\na b\n\nb b\nb c', /1 self-loop.*b – b on line 4/, { drop: 'ab1 bc1' }],
  [
    'duplicates',
    'a b 1\nb c 1\na b 3',
    /line 1 and line 3 \(1 and 3\)/,
    { first: 'ab1 bc1', sum: 'ab4 bc1', mean: 'ab2 bc1', max: 'ab3 bc1' },
  ],
  [
    'negativeWeights',
    'a b 1\nb c 1\na c −2',
    /1 negative weight.*line 3/,
    { drop: 'ab1 bc1', absolute: 'ab1 ac2 bc1' },
  ],
  ['missingWeights', 'a,b,2\nb,c,2\na,c,NA', /line 3 \("NA"\)/, { drop: 'ab2 bc2', one: 'ab2 ac1 bc2' }],
  [
    'directed',
    'a b 1\nb a 2\nb c 1\nc b 1\na c 5',
    /2 directed edges.*line 5 has no reverse/,
    { max: 'ab2 ac5 bc1', sum: 'ab3 ac5 bc2', mutual: 'ab1 bc1' },
  ],
  ['directed', '0 1 1 1\n1 0 0 0\n1 0 0 0\n0 0 0 0', /1 – 4 on line 1 has no reverse/, { max: '121 131 141' }],
  ['directed', 'Source,Target,Type\na,b,Directed\nb,c,Undirected', /a – b on line 2/, { max: 'ab1 bc1' }],
  ['directed', graphml('directed', path), /2 directed edges.*line 3/, { max: 'ab1 bc1' }],
  ['isolated', graphml('undirected', `${path}<node id="z"/>`), /1 isolated site.*"z" \(line 5\)/, { drop: 'ab1 bc1' }],
  ['components', '7 8\n1 2\n2 3', /2 separate components.*"7" \(line 1\)/, { largest: '121 231' }],
  ['unreadable', 'a,b\nc\nb,c\n"x\ny",a,b,c', /line 2, "c".*line 4/, { drop: 'ab1 bc1' }],
  ['unreadable', '1,2\n2,3\n#N/A,3\nNA,1\n3,1', /line 3.*line 4/, { drop: '121 131 231' }],
  [
    'unreadable',
    ',a,b,c\na,0,1,0\nb,1,0,2\nc,0,2,0\nTotal,1,3,2',
    /row "Total" on line 5 has no column/,
    { drop: 'ab1 bc2' },
  ],
  ['unreadable', ',a,b,c,age\na,0,1,0,31\nb,1,0,2,40\nc,0,2,0,28', /column "age" has no row/, { drop: 'ab1 bc2' }],
  ['decimal', 'a\tb\t1,250\nb\tc\t2', /line 1 could mean 1250 or 1.25/, { comma: 'ab1.25 bc2', point: 'ab1250 bc2' }],
  ['header', 'Giver,Taker\na,b\nb,c', /Line 1.*Is it an edge/, { yes: 'ab1 bc1' }],
  ['weights', 'from,to,calls,texts\na,b,1,2\nb,c,3,4', /"calls", "texts"/, { texts: 'ab2 bc4', none: 'ab1 bc1' }],
  [
    'names',
    ['a b\nb c\nc d', 'a c\nb c\nc e'],
    /interaction network has "d".*competition network has "e"/,
    { shared: 'ab1 bc1|ac1 bc1' },
  ],
  ['names', ['0 1\n1 2', '1 3\n2 3'], /"0".*"3"/, { order: '011 121|021 121' }],
])('%s (%#)', (key, text, message, outcomes) => {
  it('is named, and holds the network back', () => {
    const reading = read(text);
    expect(reading.networks).toBeUndefined();
    expect(findingsOf(reading).filter(isOpen)).toMatchObject([
      { message: expect.stringMatching(message), choice: { key } },
    ]);
  });

  it.each(Object.entries(outcomes))('is settled by %s', (answer, edges) => {
    expect(
      read(text, { [key]: answer })
        .networks.map(spell)
        .join('|'),
    ).toBe(edges);
  });
});

it.each([
  ['a b 1\nb c 1\na c 0', /1 edge of weight 0: a – c on line 3/],
  ['a b\nb c\na b', /1 repeated edge/],
  ['a b\nb a\nb c\nc b', /both directions/],
  ['Survey\nfrom,to\na,b\nb,c', /title: line 1, "Survey"/],
  [',a,b,c\na,NA,1,0\nb,1,NA,1\nc,0,1,NA', /"NA" on the diagonal/],
  ['1 2\n2 4', /no edge names 3/],
  ['ann bo\nbo Ann', /"Ann" and "ann"/],
  ['from,to,year\na,b,2001\nb,c,2002', /Not used: "year"/],
])('says what it did with %j', (text, message) => {
  const reading = read(text);
  expect(reading.networks[0].weight).toEqual([1, 1]);
  expect(
    findingsOf(reading)
      .map((finding) => finding.message)
      .join('\n'),
  ).toMatch(message);
});

it.each([
  ['', /is empty/],
  ['a\nb', /No line names two sites/],
  ['Target,Type,Id\na,Undirected,0\nb,Undirected,1', /do not name the two ends/],
  ['from,to', /holds no edges/],
  ['a b', /needs at least 3/],
  ['a,b\n"b,c\nc,d', /quotation mark on line 2/],
  ['digraph g {\n  graph [rankdir=LR]\n  a -> b\n}', /DOT/],
  ['<graphml>\n<graph>\n<edge source="a"/>', /line 3 has no target/],
  ['<graphml>\n<graph>\n</graphml>', /damaged or cut short at line 3/],
])('refuses %j', (text, message) => expect(read(text).refusal).toMatch(message));

it('does not take a matrix that lost a row for an edge list', () => {
  const reading = read('0 1 0 0 1\n1 0 1 0 0\n0 1 0 1 0\n0 0 1 0 1');
  expect(reading.networks).toBeUndefined();
  expect(findingsOf(reading)[0].message).toMatch(/not square/);
});

it('names the flag on the command line, and reports the answer', () => {
  const folder = mkdtempSync(join(tmpdir(), 'réseau '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'loop.csv');
  writeFileSync(file, 'a,b\nb,b\nb,c\n');
  expect(() => loadNetworks(file)).toThrow(/^loop.csv: 1 self-loop.*line 2\. Choose with --self-loops drop\.$/);
  expect(loadNetworks(file, undefined, { selfLoops: 'drop' }).notes).toEqual([expect.stringMatching(/Leave them out/)]);
  expect(() => loadNetworks(join(folder, 'absent.csv'))).toThrow(/no such file/);
});
