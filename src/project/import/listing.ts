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
  private readonly sites = new Map<string | number, number>();

  site(label: string, line: number): number {
    // Numbers are the usual names in large files, and are much quicker to look up than text.
    const key = label.length < 10 && WHOLE.test(label) ? Number(label) : label;
    let site = this.sites.get(key);
    if (site === undefined) {
      site = this.labels.push(label) - 1;
      if (site >= MAX_SITES)
        throw new InputError(`A network can have ${MAX_SITES.toLocaleString('en')} sites at most.`);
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

  describe(edge: number): string {
    return `${this.labels[this.from[edge]]} – ${this.labels[this.to[edge]]} on line ${this.lines[edge]}`;
  }
}

export function refuseTooManyEdges(): never {
  throw new InputError(`A network can have ${MAX_EDGES.toLocaleString('en')} edges at most.`);
}
