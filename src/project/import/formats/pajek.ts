import { InputError } from '../../../engine/errors';
import { quote } from '../../input/number';
import { isZero } from '../cells';
import { Listing, refuseTooManySites } from '../listing';
import type { Report } from '../report';
import { looksNumeric, splitAtSpaces } from '../rows';
import { askModes, separateModes, type Kinds } from '../two-mode';
import type { Format } from './format';
import { declaredCount, labelsFor, placeOf } from './numbered';

/** A line that starts with a star, and the lines up to the next. */
interface Section {
  keyword: string;
  words: string[];
  line: number;
  end: number;
}

/** One relation among one set of vertices. A project file can hold several of both. */
interface Part {
  name: string;
  vertices: Section;
  sections: Section[];
  relation?: string;
}

const EDGE_SECTIONS = /^((arcs|edges)(list)?|matrix)$/;
/** What a project file holds beside its networks. Each has a *Vertices line of its own. */
const OTHER_DATA = /^(partition|vector|permutation|cluster|hierarchy)$/;
const KINDS: Kinds = ['first-mode', 'second-mode'];
const RELATION = /^\s*(\d+):/;

function partsOf(lines: string[]): Part[] {
  const sections: Section[] = [];
  lines.forEach((text, index) => {
    const [, keyword, rest] = /^\s*\*\s*([a-z]+)(.*)/i.exec(text) ?? [];
    if (!keyword) return;
    if (sections.length > 0) sections[sections.length - 1].end = index;
    const words = splitAtSpaces(rest.replace(/\s/g, ' ')).filter(Boolean);
    sections.push({ keyword: keyword.toLowerCase(), words, line: index + 1, end: lines.length });
  });
  const parts: Part[] = [];
  let [title, isNetwork] = ['', true];
  let vertices: Section | undefined;
  const partFor = (owner: Section, relation?: string): Part =>
    parts.findLast((part) => part.vertices === owner && part.relation === relation) ??
    parts[
      parts.push({ name: [title, relation].filter(Boolean).join(' '), vertices: owner, sections: [], relation }) - 1
    ];
  for (const section of sections) {
    const { keyword, words, line, end } = section;
    if (keyword === 'network') [title, isNetwork, vertices] = [words.join(' '), true, undefined];
    else if (OTHER_DATA.test(keyword)) isNetwork = false;
    else if (!isNetwork || keyword === 'description') continue;
    else if (keyword === 'vertices') vertices = section;
    else if (!EDGE_SECTIONS.test(keyword))
      throw new InputError(`Line ${line} starts a section ${quote(`*${keyword}`)}, which is not read.`);
    else if (!vertices) throw new InputError(`The edges on line ${line} come before any *Vertices line.`);
    else {
      const [, number, name] = /^: ?(\d+) ?(.*)/.exec(words.join(' ')) ?? [];
      const rows = lines.slice(line, end).filter((text) => /^\s*[^\s%]/.test(text));
      for (const relation of new Set(rows.map((text) => RELATION.exec(text)?.[1] ?? number))) {
        const part = partFor(vertices, relation);
        part.sections.push(section);
        if (name && relation === number) part.name = name;
      }
    }
  }
  return parts;
}

function read(text: string, report: Report): Listing {
  const lines = text.split('\n');
  const parts = partsOf(lines);
  if (parts.length === 0) throw new InputError('The Pajek file has no edges: it may be cut short.');
  const names = parts.map(({ name }) => name);
  const { vertices, sections, relation } = parts[report.choosePart(names, 'networks or relations')];
  const eachRow = ({ line, end }: Section, visit: (words: string[], line: number) => void): void => {
    for (let index = line; index < end; index++) {
      const row = lines[index].replace(/[^\S ]/g, ' ').trim();
      if (!row || row[0] === '%' || row[0] === '#' || (RELATION.exec(row)?.[1] ?? relation) !== relation) continue;
      if (row.split('"').length % 2 === 0) throw new InputError(`A quotation mark on line ${index + 1} is not closed.`);
      visit(splitAtSpaces(row.replace(RELATION, '')), index + 1);
    }
  };

  const size = declaredCount(vertices.words[0], 'vertices', vertices.line);
  refuseTooManySites(size);
  const firsts =
    /^\d+$/.test(vertices.words[1] ?? '') && Number(vertices.words[1]) < size ? Number(vertices.words[1]) : 0;
  const given: string[] = [];
  const siteLines: number[] = [];
  eachRow(vertices, ([number, name], line) => {
    const place = placeOf(number, size, line);
    if (siteLines[place]) throw new InputError(`Vertex ${number} is declared again on line ${line}.`);
    [given[place], siteLines[place]] = [name, line];
  });
  const labels = labelsFor(size, given, report);
  const listing = new Listing();
  labels.forEach((label, place) => listing.site(label, siteLines[place] ?? vertices.line));

  for (const section of sections) {
    const direction = section.keyword.startsWith('edges') ? 'undirected' : 'directed';
    const add = (from: number, to: number, line: number, weight?: string): void => {
      if (firsts > 0 && from < firsts === to < firsts)
        throw new InputError(`Line ${line} joins two sites of one kind, but the file declares a two-mode network.`);
      if (firsts > 0 && to < from) [from, to] = [to, from];
      const edge = listing.add(labels[from], labels[to], line, direction);
      if (weight !== undefined) listing.weightColumn('1').cells[edge] = weight;
    };
    if (section.keyword === 'matrix') {
      const [height, width] = [firsts || size, size - firsts];
      let cell = 0;
      eachRow(section, (words, line) => {
        for (const word of words) {
          if (cell < height * width && !isZero(word))
            add(Math.floor(cell / width), firsts + (cell % width), line, word);
          cell++;
        }
      });
      if (cell !== height * width)
        throw new InputError(
          `The matrix from line ${section.line} should have ${height} × ${width} values, but has ${cell}.`,
        );
    } else if (section.keyword.endsWith('list')) {
      eachRow(section, ([site, ...others], line) => {
        for (const other of others) add(placeOf(site, size, line), placeOf(other, size, line), line);
      });
    } else {
      eachRow(section, ([from, to, third, fourth], line) => {
        // Words such as "c Blue" say how the edge is drawn.
        const isStyle =
          third !== undefined && fourth !== undefined && !looksNumeric(third) && /^[a-z]\w?$/i.test(third);
        add(placeOf(from, size, line), placeOf(to, size, line), line, isStyle ? undefined : third);
      });
    }
  }
  if (firsts === 0) return listing;
  const answer = askModes(
    `The file declares ${firsts} sites of one kind and ${size - firsts} of another`,
    KINDS,
    report,
  );
  return separateModes(listing, answer, KINDS, [labels.slice(0, firsts), labels.slice(firsts)]);
}

export const pajek: Format = {
  name: 'Pajek',
  detect: (opening) => /^[^\S\n]*\*[^\S\n]*(vertices|network)\b/im.test(opening),
  read,
};
