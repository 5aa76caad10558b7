import { SaxesParser } from 'saxes';
import { InputError } from '../../engine/errors';
import { quote } from '../input/number';
import { counted } from '../wording';
import { Listing, type Column, type Direction } from './listing';
import { examples, type Report } from './report';

type Attributes = Record<string, string | undefined>;

/** GraphML and GEXF differ in their words more than in their shape, so one pass reads both. */
class GraphReader {
  readonly listing = new Listing();
  format = '';
  private readonly declared = new Set<number>();
  private readonly names = new Map<string, string[]>([
    ['name', []],
    ['label', []],
  ]);
  private readonly nameKeys = new Map<string, string[]>();
  private readonly columns = new Map<string, Column>();
  private readonly path: string[] = [];
  private direction: Direction = 'undirected';
  private graphs = 0;
  private site = 0;
  private edge = 0;
  private attributeClass = '';
  private lastColumn?: Column;
  /** Takes the text of the element that is open. */
  private receive?: (text: string) => void;

  constructor(private readonly report: Report) {}

  open(tag: string, attributes: Attributes, line: number): void {
    const parent = this.path.at(-1);
    this.path.push(tag);
    this.receive = undefined;
    const need = (name: string): string => {
      const value = attributes[name]?.trim();
      if (!value) throw new InputError(`The <${tag}> on line ${line} has no ${name}.`);
      return value;
    };
    if (!parent) this.openRoot(tag);
    else if (tag === 'edge') this.openEdge(need('source'), need('target'), attributes, line);
    else if (tag === 'node') this.openNode(need('id'), attributes, line);
    else if (tag === 'graph') this.openGraph(attributes, line);
    else if (tag === 'hyperedge')
      throw new InputError(`Line ${line} has a hyperedge, but an edge must join two sites.`);
    else if (tag === 'attributes') this.attributeClass = attributes.class ?? '';
    else if (tag === 'attribute') this.declare(need('id'), attributes.title, this.attributeClass);
    else if (tag === 'key') this.declare(need('id'), attributes['attr.name'], attributes.for ?? 'all');
    else if (tag === 'default') this.receive = (text) => this.lastColumn && (this.lastColumn.fallback = text);
    else if (tag === 'data' && parent === 'edge') this.receive = (text) => this.setCell(need('key'), text);
    else if (tag === 'data' && parent === 'node') this.receive = (text) => this.setName(need('key'), text);
    else if (tag === 'attvalue' && this.path.at(-3) === 'edge')
      this.setCell(attributes.for ?? need('id'), attributes.value);
  }

  close(text: string): void {
    this.receive?.(text.trim());
    this.receive = undefined;
    this.path.pop();
  }

  finish(): Listing {
    const { listing } = this;
    const strangers = listing.labels.map((_, site) => site).filter((site) => !this.declared.has(site));
    if (strangers.length > 0) {
      const describe = (site: number): string => `${quote(listing.labels[site])} on line ${listing.siteLines[site]}`;
      this.report.note(
        `Added ${counted(strangers.length, 'site')} that only edges name: ${examples(strangers, describe)}.`,
      );
    }
    // Gephi and igraph number their nodes and keep the real names beside the numbers.
    const names = [...this.names.values()].find((list) => new Set(list.filter(Boolean)).size === listing.labels.length);
    if (names) listing.labels = names;
    listing.columns.push(
      ...[...new Set(this.columns.values())].filter(({ cells, fallback }) => cells.length > 0 || fallback),
    );
    return listing;
  }

  private openRoot(tag: string): void {
    if (tag !== 'graphml' && tag !== 'gexf') throw new InputError(`This XML file is a <${tag}>, not GraphML or GEXF.`);
    this.format = tag === 'gexf' ? 'GEXF' : 'GraphML';
  }

  private openGraph({ edgedefault, defaultedgetype, mode }: Attributes, line: number): void {
    if (++this.graphs > 1) throw new InputError(`A second graph starts on line ${line}. Save one graph to a file.`);
    if ((edgedefault ?? defaultedgetype) === 'directed') this.direction = 'directed';
    if (mode === 'dynamic')
      this.report.note('The network changes over time; the edges of all times were taken together.');
  }

  private openNode(id: string, { label }: Attributes, line: number): void {
    this.site = this.listing.site(id, line);
    if (this.declared.has(this.site)) throw new InputError(`Node ${quote(id)} is declared again on line ${line}.`);
    this.declared.add(this.site);
    const labels = this.names.get('label');
    if (label && labels) labels[this.site] = label.trim();
  }

  private openEdge(source: string, target: string, { directed, type, weight }: Attributes, line: number): void {
    const stated = directed ?? type;
    const own = stated === 'true' || stated === '1' || stated === 'directed' ? 'directed' : 'undirected';
    this.edge = this.listing.add(source, target, line, stated ? own : this.direction);
    if (weight === undefined) return;
    // GEXF leaves out a weight of 1.
    if (!this.columns.has('')) this.columns.set('', { name: 'weight', cells: [], fallback: '1' });
    this.setCell('', weight.trim());
  }

  private declare(id: string, given: string | undefined, owner: string): void {
    const name = given ?? id;
    this.lastColumn = undefined;
    const names = this.names.get(name.toLowerCase());
    if (owner !== 'edge' && names) this.nameKeys.set(id, names);
    if (owner !== 'edge' && owner !== 'all') return;
    // networkx declares a name once for each type that its values have.
    this.lastColumn = [...this.columns.values()].find((column) => column.name === name) ?? { name, cells: [] };
    this.columns.set(id, this.lastColumn);
  }

  private setCell(key: string, text: string | undefined): void {
    if (!this.columns.has(key)) this.declare(key, undefined, 'edge');
    const column = this.columns.get(key);
    if (column) column.cells[this.edge] = text;
  }

  private setName(key: string, text: string): void {
    const names = this.nameKeys.get(key);
    if (names) names[this.site] = text;
  }
}

export function listXml(text: string, report: Report): { listing: Listing; format: string } {
  const start = text.indexOf('<');
  const skippedLines = text.slice(0, start).split('\n').length - 1;
  const reader = new GraphReader(report);
  const parser = new SaxesParser();
  let content = '';
  parser.on('opentag', ({ name, attributes }) => {
    content = '';
    reader.open(name.slice(name.indexOf(':') + 1), attributes as Attributes, parser.line + skippedLines);
  });
  parser.on('text', (more) => (content += more));
  parser.on('cdata', (more) => (content += more));
  parser.on('closetag', () => reader.close(content));
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '');
    throw new InputError(`The XML is damaged or cut short at line ${parser.line + skippedLines} (${cause}).`);
  });
  parser.write(text.slice(start)).close();
  return { listing: reader.finish(), format: reader.format };
}
