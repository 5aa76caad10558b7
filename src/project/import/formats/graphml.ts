import type { NameKind } from '../nodes';
import { need, XmlReader, type Element } from '../xml-reader';

const CAPTIONS = 'label';

/** GraphML, with the captions and groups of yEd. */
export class GraphmlReader extends XmlReader {
  readonly format = 'GraphML';
  private readonly nameKeys = new Map<string, NameKind>();

  protected read(element: Element): void {
    const { tag, attributes } = element;
    const parent = this.path.at(-2);
    const site = this.sites.at(-1);
    if (tag === 'data' && parent === 'edge') {
      const key = need(element, 'key').trim();
      this.takeText((text) => (this.columnFor(key).cells[this.edge] = text));
    } else if (tag === 'key') this.declare(need(element, 'id').trim(), element);
    else if (tag === 'EdgeLabel' && this.path.includes('edge')) this.takeText((text) => this.setCaption(text));
    else if (tag === 'edge' && attributes.weight !== undefined) {
      const column = this.columnFor('', 'weight');
      column.fallback ??= '1';
      column.cells[this.edge] = attributes.weight.trim();
    } else if (site === undefined) return;
    else if (tag === 'graph') this.nodes.groups.add(site);
    else if (tag === 'node') this.nodes.setName('label', site, attributes.label ?? '');
    else if (tag === 'NodeLabel') this.takeText((text) => this.nodes.setName('caption', site, text));
    else if (tag === 'data' && parent === 'node') {
      const kind = this.nameKeys.get(need(element, 'key').trim());
      if (kind) this.takeText((text) => this.nodes.setName(kind, site, text));
    }
  }

  private declare(key: string, { attributes }: Element): void {
    const { 'attr.name': name = key, for: owner = 'all' } = attributes;
    const kind = name.toLowerCase();
    if (owner !== 'edge' && (kind === 'name' || kind === 'label')) this.nameKeys.set(key, kind);
    this.declaring = owner === 'edge' || owner === 'all' ? this.columnFor(key, name) : undefined;
  }

  private setCaption(text: string): void {
    if (!text) return;
    const column = this.columnFor('<EdgeLabel>', CAPTIONS);
    column.isCaption = true;
    column.cells[this.edge] ||= text;
  }
}
