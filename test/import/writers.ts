import { utils, write } from '@e965/xlsx';

/** Sites are places in `names`, and each pair is listed once. */
export interface Sample {
  names: string[];
  edges: [from: number, to: number, weight: number][];
}

const lines = (...parts) => `${parts.flat().join('\n')}\n`;
const xml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const numbered = ({ edges }) => edges.map(([a, b, weight]) => `${a + 1} ${b + 1} ${weight}`);
const quoted = ({ names }) => names.map((name) => `"${name}"`);
const laterOf = ({ edges }, site) => edges.filter(([a]) => a === site).map(([, b]) => b);
const vertices = (sample) => [
  `*Vertices ${sample.names.length}`,
  ...quoted(sample).map((name, at) => `${at + 1} ${name} 0.1 0.2`),
];

export function matrixOf({ names, edges }: Sample) {
  const matrix = names.map(() => names.map(() => 0));
  for (const [a, b, weight] of edges) matrix[a][b] = matrix[b][a] = weight;
  return matrix;
}

export function workbook(sheets: Record<string, unknown[][]>, bookType = 'xlsx') {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: 'buffer', bookType, compression: true });
}

const edgeRows = ({ names, edges }) => [
  ['From', 'To', 'Weight'],
  ...edges.map(([a, b, weight]) => [names[a], names[b], weight]),
];
const matrixRows = (sample) => [
  ['', ...sample.names],
  ...matrixOf(sample).map((row, at) => [sample.names[at], ...row]),
];

/** `lacks` is what the form cannot hold. `knowsItsEnd` marks those in which a cut can always be told. */
export const WRITERS = {
  'edge list': { format: 'Edge list', write: (sample) => lines(edgeRows(sample).map((row) => row.join(','))) },
  matrix: { format: 'Adjacency matrix', write: (sample) => lines(matrixRows(sample).map((row) => row.join('\t'))) },
  'networkx tuples': {
    format: 'Edge list',
    label: (site) => `(${site}, ${site % 3})`,
    write: ({ edges }) =>
      lines(edges.map(([a, b, weight]) => `(${a}, ${a % 3}) (${b}, ${b % 3}) {'weight': ${weight}}`)),
  },
  'networkx adjacency list': {
    format: 'Adjacency list',
    lacks: ['names', 'weights'],
    write: (sample) =>
      lines(
        '#x.py',
        '# GMT Mon Jan  5 10:00:00 2026',
        '# ',
        sample.names.map((_, site) => [site, ...laterOf(sample, site)].map((at) => at + 1).join(' ')),
      ),
  },
  SIF: {
    format: 'Cytoscape SIF',
    lacks: ['weights'],
    write: (sample) =>
      lines(
        sample.names.map((name, site) => {
          const others = laterOf(sample, site).map((other) => sample.names[other]);
          return [name, ...(others.length > 0 ? ['pp', ...others] : [])].join('\t');
        }),
      ),
  },
  GML: {
    format: 'GML',
    knowsItsEnd: true,
    write: ({ names, edges }) =>
      lines(
        'Creator "a test"\ngraph [',
        names.map((name, id) => `node [ id ${id} label "${xml(name).replace('é', '&#233;')}" graphics [ x 1 ] ]`),
        edges.map(([a, b, weight]) => `edge [\n source ${a}\n target ${b}\n value ${weight}\n]`),
        ']',
      ),
  },
  GraphML: {
    format: 'GraphML',
    knowsItsEnd: true,
    write: ({ names, edges }) =>
      lines(
        '<graphml><key id="w" for="edge" attr.name="weight"/><graph edgedefault="undirected">',
        names.map((name) => `<node id="${xml(name)}"/>`),
        edges.map(
          ([a, b, weight]) =>
            `<edge source="${xml(names[a])}" target="${xml(names[b])}"><data key="w">${weight}</data></edge>`,
        ),
        '</graph></graphml>',
      ),
  },
  'GEXF with static, dynamic and missing weights': {
    format: 'GEXF',
    knowsItsEnd: true,
    write: ({ names, edges }) =>
      lines(
        '<gexf><graph><attributes class="edge" mode="dynamic"><attribute id="0" title="Weight"/></attributes><nodes>',
        names.map((name, id) => `<node id="${id}" label="${xml(name)}"/>`),
        '</nodes><edges>',
        edges.map(([a, b, weight], edge) => {
          const rest =
            edge % 2
              ? ` weight="${weight}">`
              : `><attvalues><attvalue for="0" value="${weight}" start="1"/></attvalues>`;
          return `<edge source="${a}" target="${b}"${weight === 1 ? '>' : rest}</edge>`;
        }),
        '</edges></graph></gexf>',
      ),
  },
  'Pajek edges': { format: 'Pajek', write: (sample) => lines(vertices(sample), '*Arcs', '*Edges', numbered(sample)) },
  'Pajek lists': {
    format: 'Pajek',
    lacks: ['weights'],
    write: (sample) =>
      lines(
        vertices(sample),
        '*Edgeslist',
        sample.names.map((_, site) => [site, ...laterOf(sample, site)].map((at) => at + 1).join(' ')),
      ),
  },
  'Pajek matrix': {
    format: 'Pajek',
    knowsItsEnd: true,
    write: (sample) =>
      lines(
        '*Network one',
        vertices(sample),
        '*Matrix',
        matrixOf(sample).map((row) => row.join(' ')),
      ),
  },
  'DL full matrix, wrapped, the second of two': {
    format: 'UCINET DL',
    knowsItsEnd: true,
    choices: { sheet: 'b' },
    write: (sample) => {
      const cells = matrixOf(sample).flat();
      const data = [...cells.map(() => 7), ...cells].map((cell, at) => `${cell}${at % 7 === 6 ? '\n' : ' '}`);
      return lines(
        `DL N=${sample.names.length} NM=2`,
        'LABELS:',
        quoted(sample),
        'LEVEL LABELS:\nA\nB\nDATA:',
        data.join(''),
      );
    },
  },
  'DL lower half with embedded labels': {
    format: 'UCINET DL',
    knowsItsEnd: true,
    write: (sample) =>
      lines(
        `dl n = ${sample.names.length}, format = lowerhalf, diagonal absent, row labels embedded\ndata:`,
        matrixOf(sample).map((row, at) => [quoted(sample)[at], ...row.slice(0, at)].join(' ')),
      ),
  },
  'DL edge list': {
    format: 'UCINET DL',
    choices: { directed: 'max' },
    write: (sample) =>
      lines(
        `dl n=${sample.names.length} format=edgelist1\nlabels embedded:\ndata:`,
        sample.edges.map(([a, b, weight]) => `${quoted(sample)[a]} ${quoted(sample)[b]} ${weight}`),
      ),
  },
  'Matrix Market coordinates': {
    format: 'Matrix Market',
    lacks: ['names'],
    knowsItsEnd: true,
    write: (sample) =>
      lines(
        '%%MatrixMarket matrix coordinate real symmetric\n%',
        `${sample.names.length} ${sample.names.length} ${sample.edges.length}`,
        numbered(sample),
      ),
  },
  'Matrix Market array': {
    format: 'Matrix Market',
    lacks: ['names'],
    knowsItsEnd: true,
    write: (sample) =>
      lines(
        '%%MatrixMarket matrix array real symmetric',
        `${sample.names.length} ${sample.names.length}`,
        matrixOf(sample).flatMap((column, at) => column.slice(at)),
      ),
  },
  KONECT: {
    format: 'KONECT',
    lacks: ['names'],
    knowsItsEnd: true,
    write: (sample) =>
      lines(
        '% sym posweighted',
        `% ${sample.edges.length} ${sample.names.length} ${sample.names.length}`,
        numbered(sample).map((row, at) => `${row} ${1e9 + at}`),
      ),
  },
  'workbook with a matrix on its second sheet': {
    format: 'Excel workbook (adjacency matrix)',
    knowsItsEnd: true,
    choices: { sheet: '2' },
    write: (sample) => workbook({ Notes: [['About']], Empty: [], Data: matrixRows(sample) }),
  },
  'Excel 97 workbook': {
    format: 'Excel workbook (edge list)',
    write: (sample) => workbook({ Data: edgeRows(sample) }, 'xls'),
  },
};
