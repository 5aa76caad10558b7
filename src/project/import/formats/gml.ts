import { InputError } from '../../../engine/errors';
import { quote } from '../../input/number';
import type { Column, Listing } from '../listing';
import { Nodes } from '../nodes';
import type { Report } from '../report';
import type { Format } from './format';

const ENTITIES: Record<string, string> = { amp: '&', quot: '"', lt: '<', gt: '>', apos: "'" };

function unescaped(text: string): string {
  return text.replace(/&(?:#(\d+)|#x([\da-f]+)|(amp|quot|lt|gt|apos));/gi, (entity, decimal, hex, name) => {
    if (name) return ENTITIES[name.toLowerCase()];
    const code = decimal ? Number(decimal) : parseInt(hex, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}

/** A list in brackets, with the plain values that it holds. */
interface Block {
  key: string;
  line: number;
  values: Map<string, string>;
}

/** Calls back as each list closes, with the lists around it. */
function parse(text: string, closed: (block: Block, parents: Block[]) => void): void {
  const open: Block[] = [];
  let key: string | undefined;
  let line = 1;
  const refuse = (cause: string): never => {
    throw new InputError(`The GML is damaged or cut short at line ${line}: ${cause}.`);
  };
  for (const [token] of text.matchAll(/\n|"[^"]*"?|#.*|[[\]]|[^\s[\]"]+/g)) {
    if (token === '\n') line++;
    else if (token[0] === '#') continue;
    else if (key === undefined) {
      if (token === ']') closed(open.pop() ?? refuse('a bracket closes nothing'), open);
      else key = /^[\p{L}_]/u.test(token) ? token : refuse(`${quote(token)} stands where a key belongs`);
    } else {
      if (token === ']') refuse(`${quote(key)} has no value`);
      if (token === '[') {
        if (open.push({ key: key.toLowerCase(), line, values: new Map() }) > 100) refuse('its brackets never close');
      } else if (token[0] === '"') {
        if (token.length < 2 || !token.endsWith('"')) refuse('a quotation mark is not closed');
        open.at(-1)?.values.set(key, unescaped(token.slice(1, -1)));
        if (token.includes('\n')) line += token.split('\n').length - 1;
      } else open.at(-1)?.values.set(key, token);
      key = undefined;
    }
  }
  if (open.length > 0) refuse(`the ${open[open.length - 1].key} from line ${open[open.length - 1].line} is not closed`);
}

function read(text: string, report: Report): Listing {
  const nodes = new Nodes(report);
  const { listing } = nodes;
  const columns = new Map<string, Column>();
  let graphs = 0;
  parse(text, ({ key, line, values }, parents) => {
    const take = (name: string): string => {
      const value = values.get(name);
      if (value === undefined) throw new InputError(`The ${key} on line ${line} has no ${name}.`);
      values.delete(name);
      return value;
    };
    if (key === 'graph' && parents.length === 0) {
      if (++graphs > 1) throw new InputError(`A second graph starts on line ${line}. Save one graph to a file.`);
      if (values.get('directed') === '1') listing.directions.fill('directed');
    } else if (parents.length !== 1 || parents[0].key !== 'graph') return;
    else if (key === 'node') {
      const site = nodes.declare(take('id'), line);
      for (const kind of ['name', 'label'] as const) nodes.setName(kind, site, values.get(kind) ?? '');
      if (values.get('isGroup') === '1') nodes.groups.add(site);
    } else if (key === 'edge') {
      const edge = listing.add(take('source'), take('target'), line, 'undirected');
      for (const [name, value] of values) {
        const column = columns.get(name) ?? { name, cells: [], isCaption: name === 'label' };
        if (!columns.has(name)) columns.set(name, column);
        column.cells[edge] = value.trim();
      }
    }
  });
  for (const column of columns.values()) listing.columns.push(column);
  return nodes.finish();
}

export const gml: Format = {
  name: 'GML',
  detect: (opening) => /^[^\S\n]*(\w+[^\S\n]+("[^"\n]*"|[\d.]+)[^\S\n]+)*graph\s*\[/m.test(opening),
  read,
};
