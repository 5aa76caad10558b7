import { InputError } from '../../engine/errors';
import type { Column, Direction, Listing } from './listing';
import { Nodes } from './nodes';
import type { Report } from './report';

export type Attributes = Record<string, string | undefined>;

export interface Element {
  tag: string;
  attributes: Attributes;
  line: number;
}

export function need({ tag, attributes, line }: Element, name: string): string {
  const value = attributes[name];
  if (value === undefined) throw new InputError(`The <${tag}> on line ${line} has no ${name}.`);
  return value;
}

/** What GraphML and GEXF have in common: nodes, edges, and declared attributes of the edges. */
export abstract class XmlReader {
  abstract readonly format: string;
  protected readonly nodes: Nodes;
  protected readonly columns = new Map<string, Column>();
  /** The tags of the open elements, and the sites of the open nodes. */
  protected readonly path: string[] = [];
  protected readonly sites: number[] = [];
  protected direction: Direction = 'undirected';
  protected edge = 0;
  /** The column to which a <default> belongs. */
  protected declaring?: Column;
  private graphs = 0;
  private taking?: { depth: number; text: string; receive: (text: string) => void };

  constructor(protected readonly report: Report) {
    this.nodes = new Nodes(report);
  }

  protected abstract read(element: Element): void;

  open(tag: string, attributes: Attributes, line: number): void {
    const element = { tag, attributes, line };
    this.path.push(tag);
    if (tag === 'node') this.sites.push(this.nodes.declare(need(element, 'id'), line));
    else if (tag === 'edge') this.openEdge(element);
    else if (tag === 'hyperedge')
      throw new InputError(`Line ${line} has a hyperedge, but an edge must join two sites.`);
    else if (tag === 'default') this.takeText((text) => this.declaring && (this.declaring.fallback = text));
    else if (tag === 'graph' && this.sites.length === 0) {
      if (++this.graphs > 1) throw new InputError(`A second graph starts on line ${line}. Save one graph to a file.`);
      if ((attributes.edgedefault ?? attributes.defaultedgetype) === 'directed') this.direction = 'directed';
    }
    this.read(element);
  }

  addText(text: string): void {
    if (this.taking?.depth === this.path.length) this.taking.text += text;
  }

  close(): void {
    if (this.taking?.depth === this.path.length) {
      this.taking.receive(this.taking.text.trim());
      this.taking = undefined;
    }
    if (this.path.pop() === 'node') this.sites.pop();
  }

  finish(): Listing {
    const used = [...new Set(this.columns.values())].filter(({ cells, fallback }) => cells.length > 0 || fallback);
    this.nodes.listing.columns.push(...used);
    return this.nodes.finish();
  }

  /** Hands over the text of the element just opened, without that of the elements in it. */
  protected takeText(receive: (text: string) => void): void {
    this.taking = { depth: this.path.length, text: '', receive };
  }

  /** The column of a key. networkx declares a name once for each type that its values have. */
  protected columnFor(key: string, name: string = key): Column {
    let column = this.columns.get(key);
    if (!column) {
      column = [...this.columns.values()].find((other) => other.name === name) ?? { name, cells: [] };
      this.columns.set(key, column);
    }
    return column;
  }

  private openEdge(element: Element): void {
    const { attributes, line } = element;
    const stated = attributes.directed ?? attributes.type;
    const own = stated === 'true' || stated === '1' || stated === 'directed' ? 'directed' : 'undirected';
    const [source, target] = [need(element, 'source'), need(element, 'target')];
    this.edge = this.nodes.listing.add(source, target, line, stated ? own : this.direction);
  }
}
