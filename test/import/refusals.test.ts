import { gzipSync, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { MAX_FILE_BYTES, refuseLargeFile } from '../../src/project/import/read';
import { read } from './helpers';
import { workbook } from './writers';

const MARKET = '%%MatrixMarket matrix coordinate real general\n';

it.each(
  [
    ['graph [ node [ id 1 ] edge [ source 1 ] ]', /edge on line 1 has no target/],
    ['graph [\nnode [ id 1 label "a ]\n]', /damaged or cut short at line 2: a quotation mark/],
    [`graph [ ${'a [ '.repeat(1e4)}`, /brackets never close/],
    ['graph [ node [ id 1 ]\nnode [ id 1 ] ]', /declared again on line 2/],
    ['*Vertices 2000000000\n*Edges\n1 2', /1,000,000 sites at most/],
    ['*Vertices many\n*Edges\n1 2', /Line 1 should give the number of vertices/],
    ['*Vertices 3\n*Edges\n1 4', /Line 3 names site "4".*1 to 3/],
    ['*Vertices 3\n*Edges\n1 2\n3', /Line 4 is cut short/],
    ['*Vertices 4 2\n*Edges\n1 2', /two sites of one kind/],
    ['*Vertices 900000\n*Matrix\n0 1', /should have 900000 × 900000 values/],
    ['dl n=2000000000 data:\n0 1', /1,000,000 sites at most/],
    ['dl n=900000 data:\n0 1', /cut short/],
    ['dl n=3 nm=99999999 data:\n0 1', /1 to 1,000 matrices/],
    ['dl n=3\nlabels:\nAnn Lee\nBo\nCy\ndata:\n0 1 1 1 0 1 1 1 0', /4 labels for 3 rows/],
    ['dl n=3 format=blockmatrix data:\nrows 1 to 2', /"blockmatrix" is not read/],
    ['dl n=2 format=el1 labels embedded data:\na b\nb c', /Line 3 names "c"/],
    [`${MARKET}2000000000 2000000000 1\n1 2 1`, /1,000,000 sites at most/],
    [`${MARKET}9 9 2000000000\n1 2 1`, /5,000,000 edges at most/],
    [`${MARKET}3 3 1\n0 2 1`, /site "0"/],
    [`${MARKET.replace('real', 'complex')}3 3 1\n1 2 1 1`, /complex/],
    ['% sym unweighted\n% 9 4 4\n1 2\n2 3', /declares 9 edges, but lists 2/],
    ['a pp b\nb pp c\nc pp d\nd pp', /Line 4 is damaged or cut short/],
    [
      `% bip unweighted\n${Array.from({ length: 4000 }, (_, site) => `${site + 1} 1`).join('\n')}`,
      /5,000,000 edges at most/,
    ],
    [',a,b,c,d,e,f\na,0,1,0,0,1,1\nb,1,0,1,0,0,0', /not a square matrix.*2 rows.*6 columns/],
    ['{"nodes": [], "links": []}', /JSON/],
    ['graph G {\n a -- b\n}', /DOT/],
    ['nodedef>name VARCHAR\na\nedgedef>node1,node2', /GDF/],
    ['c a remark\np edge 3 2\ne 1 2\ne 2 3', /DIMACS/],
    ['*Node data\nID\n*Tie data', /VNA/],
    ['<?xml version="1.0"?>\n<graph label="x"></graph>', /XGMML/],
    ['%PDF-1.7\n', /PDF/],
    [gzipSync(strToU8('a b\nb c')), /compressed archive/],
    [zipSync({ 'net.csv': strToU8('a,b') }), /zip archive/],
    [zipSync({ 'content.xml': strToU8('<a/>') }), /OpenDocument/],
  ].map(([content, message]) => [message, content]),
)('refuses with %s', (message, content) => {
  expect(read(content, { twoMode: 'first' }).refusal).toMatch(message);
});

it('refuses a large file by its size alone', () => {
  expect(() => refuseLargeFile('big.gml', MAX_FILE_BYTES + 1)).toThrow(/250 MB at most/);
});

const SHEET = 'xl/worksheets/sheet1.xml';
const triangle = () =>
  workbook({
    Data: [
      ['from', 'to', 'weight'],
      ['a', 'b', 4321],
      ['b', 'c', 1],
      ['c', 'a', 1],
    ],
  });
const withSheet = (change, options = {}) => {
  const files = unzipSync(triangle());
  return Buffer.from(zipSync({ ...files, [SHEET]: strToU8(change(Buffer.from(files[SHEET]).toString())) }, options));
};

it('refuses a workbook that would unpack beyond the limit, or beyond the size that it declares', () => {
  const declaring = (size, level) => {
    const bytes = withSheet((sheet) => sheet + ' '.repeat(1e6), { level });
    // In the directory, an entry's size stands 22 bytes before its name.
    bytes.writeUInt32LE(size, bytes.lastIndexOf(SHEET) - 22);
    return read(bytes).refusal;
  };
  expect(declaring(2e9, 0)).toMatch(/unpack to 120 MB at most/);
  expect(declaring(1000, 6)).toMatch(/damaged/);
});

it('refuses a workbook in which one digit has changed', () => {
  const bytes = withSheet((sheet) => sheet, { level: 0 });
  expect(read(bytes).networks[0].weight).toEqual([4321, 1, 1]);
  bytes.write('5', bytes.indexOf('4321'));
  expect(read(bytes).refusal).toMatch(/damaged/);
});

it('refuses a sheet whose few cells span too many', () => {
  const far = Array.from({ length: 1900 }, (_, at) => `<row r="${at + 9}"><c r="XFD${at + 9}"><v>1</v></c></row>`);
  expect(read(withSheet((sheet) => sheet.replace('</sheetData>', `${far.join('')}$&`))).refusal).toMatch(/can span/);
});

it('refuses an empty workbook, and a sheet that is not there', () => {
  expect(read(workbook({ Data: [] })).refusal).toMatch(/workbook is empty/);
  expect(read(workbook({ A: [[1]], B: [[1]] }), { sheet: 'C' }).refusal).toMatch(/sheets with data is called "C"/);
});
