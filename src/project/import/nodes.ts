import { InputError } from '../../engine/errors';
import { quote } from '../input/number';
import { counted } from '../wording';
import { plainName } from './labels';
import { Listing } from './listing';
import { examples, type Report } from './report';

/** Where a node's name can stand, the most telling first. A caption is what a drawing shows. */
const NAME_KINDS = ['name', 'label', 'caption'] as const;
export type NameKind = (typeof NAME_KINDS)[number];

const NAMELESS = '(no name)';
const withVisibleSpaces = (id: string): string => id.replace(/^\s+|\s+$/g, (spaces) => '␣'.repeat(spaces.length));

/** The nodes of a format that declares them apart from its edges: GraphML, GEXF and GML. */
export class Nodes {
  /** Until `finish`, its labels are the ids as they are written. */
  readonly listing = new Listing();
  /** Nodes that only hold others. */
  readonly groups = new Set<number>();
  private readonly declared = new Set<number>();
  private readonly names: Record<NameKind, string[]> = { name: [], label: [], caption: [] };

  constructor(private readonly report: Report) {}

  declare(id: string, line: number): number {
    const site = this.listing.site(id, line);
    if (this.declared.has(site)) throw new InputError(`Node ${quote(id)} is declared again on line ${line}.`);
    this.declared.add(site);
    return site;
  }

  setName(kind: NameKind, site: number, text: string): void {
    // A shape can have several captions, of which the first is its name.
    if (text.trim() && !(kind === 'caption' && this.names.caption[site])) this.names[kind][site] = text.trim();
  }

  finish(): Listing {
    const source = this.listing;
    const ids: (string | undefined)[] = source.labels.map((id) => id.trim());
    this.settleSpaces(ids);
    this.settleNameless(ids);
    this.leaveOutGroups(ids);

    let listing = source;
    let sites = [...ids.keys()];
    if (ids.some((id, site) => id !== source.labels[site])) {
      listing = new Listing();
      sites = ids.map((id, site) => (id === undefined ? -1 : listing.site(id, source.siteLines[site])));
      listing.copyEdges(source, (site) => ids[site]);
    }
    const declared = new Uint8Array(listing.labels.length);
    for (const site of this.declared) if (sites[site] >= 0) declared[sites[site]] = 1;
    const strangers = [...declared.keys()].filter((site) => !declared[site]);
    if (strangers.length > 0) {
      const list = examples(strangers, (site) => `${quote(listing.labels[site])} on line ${listing.siteLines[site]}`);
      this.report.note(`Added ${counted(strangers.length, 'site')} that only edges name: ${list}.`);
    }
    this.applyNames(listing, sites);
    return listing;
  }

  /** Gephi, igraph and yEd number their nodes and keep the real names beside the numbers. */
  private applyNames(listing: Listing, sites: number[]): void {
    for (const kind of NAME_KINDS) {
      const names: string[] = [];
      this.names[kind].forEach((name, site) => sites[site] >= 0 && (names[sites[site]] ??= name));
      if (new Set(names.filter(Boolean).map(plainName)).size < listing.labels.length) continue;
      if (kind === 'caption') listing.captions = names;
      else listing.labels = names;
      return;
    }
    if (NAME_KINDS.some((kind) => this.names[kind].length > 0))
      this.report.note('Some nodes have no name, or share one, so all sites go by their ids.');
  }

  private settleSpaces(ids: (string | undefined)[]): void {
    const { labels, siteLines } = this.listing;
    const spaced = new Set(ids.filter((id, site) => id && id !== labels[site]));
    const twins = new Map<string | undefined, number[]>([...spaced].map((id) => [id, []]));
    for (const site of this.declared) twins.get(ids[site])?.push(site);
    const sets = [...twins.values()].filter(({ length }) => length > 1);
    if (sets.length === 0) return;
    const describe = (site: number): string => `${quote(withVisibleSpaces(labels[site]))} (line ${siteLines[site]})`;
    const list = examples(sets, (set) => examples(set, describe, ' and ').replace('and and', 'and'));
    const count = sets.reduce((sum, { length }) => sum + length, 0);
    const answer = this.report.decide('spaced', `Some node ids differ only by spaces (␣): ${list}.`, { count });
    if (answer === 'keep') for (const site of sets.flat()) ids[site] = withVisibleSpaces(labels[site]);
  }

  private edgesAt(sites: Set<number>): number[] {
    const { from, to } = this.listing;
    return [...from.keys()].filter((edge) => sites.has(from[edge]) || sites.has(to[edge]));
  }

  private settleNameless(ids: (string | undefined)[]): void {
    const nameless = [...ids.keys()].filter((site) => ids[site] === '');
    if (nameless.length === 0) return;
    const count = this.edgesAt(new Set(nameless)).length;
    const message = `The node on line ${this.listing.siteLines[nameless[0]]} has an empty id, and ${counted(count, 'edge')}.`;
    const answer = this.report.ask('nameless', message, { count });
    for (const site of nameless) ids[site] = answer === 'drop' ? undefined : NAMELESS;
  }

  private leaveOutGroups(ids: (string | undefined)[]): void {
    if (this.groups.size === 0) return;
    for (const site of this.groups) ids[site] = undefined;
    this.report.note(`Opened ${counted(this.groups.size, 'group')}: the nodes inside are sites, and a group is none.`);
    const edges = this.edgesAt(this.groups);
    if (edges.length === 0) return;
    const list = examples(edges, (edge) => this.listing.describe(edge));
    const message = `A group, not a site, is at the end of ${counted(edges.length, 'edge')}: ${list}.`;
    this.report.ask('unreadable', message, { count: edges.length });
  }
}
