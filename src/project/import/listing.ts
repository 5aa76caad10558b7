import { InputError } from '../../engine/errors';
import { MAX_SITES } from '../../engine/experiment/parameters';
import { MAX_EDGES } from '../../engine/model/generators';

const WHOLE = /^(0|[1-9]\d*)$/;

export type Direction = 'directed' | 'undirected' | 'unstated';

/** Something that a file says about each edge, which may be its weight. */
export interface Column {
  name: string;
  /** Counted from 1, for a column of a table. */
  position?: number;
  /** By edge; a hole where the file says nothing. */
  cells: (string | undefined)[];
  /** What a hole stands for. */
  fallback?: string;
  /** For each edge that has several values over time, those values from the earliest on. */
  series?: Map<number, string[]>;
  /** Shown in a drawing, and so a weight only if the user says so. */
  isCaption?: boolean;
  /** Its name stands in a comment. */
  namedInComment?: boolean;
  /** It gives the time of each contact. */
  isTime?: boolean;
}

/** The edges as a file lists them, before anything is checked or merged. Every reader fills one. */
export class Listing {
  labels: string[] = [];
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly lines: number[] = [];
  readonly directions: Direction[] = [];
  readonly columns: Column[] = [];
  /** Where each site is first named. */
  readonly siteLines: number[] = [];
  /** By site: names that replace the labels once those have put the sites in order. */
  captions?: string[];
  /** Of two-mode data, the sites on which it is to be projected. */
  projectOn?: Set<number>;
  /** Each listed edge is one contact, and a pair weighs as many as it has. */
  countsContacts = false;
  private readonly sites = new Map<string | number, number>();

  site(label: string, line: number): number {
    // Numbers are the usual names in large files, and are much quicker to look up than text.
    const key = label.length < 10 && WHOLE.test(label) ? Number(label) : label;
    let site = this.sites.get(key);
    if (site === undefined) {
      site = this.labels.push(label) - 1;
      refuseTooManySites(site + 1);
      this.sites.set(key, site);
      this.siteLines.push(line);
    }
    return site;
  }

  /** Gives the index of the new edge. */
  add(from: string, to: string, line: number, direction: Direction): number {
    if (this.from.length >= 2 * MAX_EDGES) refuseTooManyEdges();
    this.from.push(this.site(from, line));
    this.to.push(this.site(to, line));
    this.directions.push(direction);
    return this.lines.push(line) - 1;
  }

  /** The column of a format that has one place for the weight. */
  weightColumn(fallback?: string): Column {
    if (this.columns.length === 0) this.columns.push({ name: 'weight', cells: [], fallback });
    return this.columns[0];
  }

  /** Adds another listing's edges with their columns. `rename` gives no label to an end whose edges are left out. */
  copyEdges(source: Listing, rename: (site: number, end: 0 | 1) => string | undefined): void {
    const copies = new Int32Array(source.from.length).fill(-1);
    source.lines.forEach((line, edge) => {
      const [from, to] = [rename(source.from[edge], 0), rename(source.to[edge], 1)];
      if (from !== undefined && to !== undefined) copies[edge] = this.add(from, to, line, source.directions[edge]);
    });
    for (const column of source.columns) {
      const cells: Column['cells'] = [];
      column.cells.forEach((cell, edge) => copies[edge] >= 0 && (cells[copies[edge]] = cell));
      const series = [...(column.series ?? [])].filter(([edge]) => copies[edge] >= 0);
      this.columns.push({ ...column, cells, series: new Map(series.map(([edge, all]) => [copies[edge], all])) });
    }
  }

  describe(edge: number): string {
    return `${this.labels[this.from[edge]]} – ${this.labels[this.to[edge]]} on line ${this.lines[edge]}`;
  }
}

export function refuseTooManySites(count: number): void {
  if (count > MAX_SITES) throw new InputError(`A network can have ${MAX_SITES.toLocaleString('en')} sites at most.`);
}

export function refuseTooManyEdges(): never {
  throw new InputError(`A network can have ${MAX_EDGES.toLocaleString('en')} edges at most.`);
}
