import type { Column, Listing } from '../listing';
import { need, XmlReader, type Element } from '../xml-reader';

/** GEXF, in which a weight is 1 unless the edge gives it, as its own `weight` or as an attribute of that name. */
export class GexfReader extends XmlReader {
  readonly format = 'GEXF';
  private readonly weights: Column = { name: 'weight', cells: [] };
  private attributeClass = '';
  /** The values that the open edge has given so far, in the order of their times. */
  private readonly values = new Map<Column, { time: number; text: string }[]>();

  protected read(element: Element): void {
    const { tag, attributes } = element;
    if (tag === 'edge') {
      if (this.values.size > 0) this.values.clear();
      if (attributes.weight !== undefined)
        this.columnFor('<weight>', 'weight').cells[this.edge] = attributes.weight.trim();
    } else if (tag === 'node') this.nodes.setName('label', this.sites[this.sites.length - 1], attributes.label ?? '');
    else if (tag === 'attvalue' && this.path.at(-3) === 'edge') this.addValue(element);
    else if (tag === 'attributes') this.attributeClass = attributes.class ?? '';
    else if (tag === 'attribute') {
      const id = need(element, 'id').trim();
      this.declaring = this.attributeClass === 'edge' ? this.columnFor(id, attributes.title) : undefined;
    } else if (tag === 'graph' && attributes.mode === 'dynamic')
      this.report.note('The network changes over time; every edge that exists at some time was taken.');
  }

  protected override columnFor(key: string, name: string = key): Column {
    if (!this.columns.has(key) && name.toLowerCase() === 'weight') this.columns.set(key, this.weights);
    return super.columnFor(key, name);
  }

  override finish(): Listing {
    if (this.weights.cells.length > 0) this.weights.fallback ??= '1';
    return super.finish();
  }

  private addValue(element: Element): void {
    const { for: key = need(element, 'id'), value = '', timestamp, start, startopen } = element.attributes;
    const column = this.columnFor(key.trim());
    const text = value.trim();
    column.cells[this.edge] = text;
    const when = timestamp ?? start ?? startopen ?? '-Infinity';
    const time = Number.isNaN(Number(when)) ? Date.parse(when) : Number(when);
    const values = this.values.get(column) ?? [];
    const place = values.findLastIndex((earlier) => !(earlier.time > time)) + 1;
    values.splice(place, 0, { time, text });
    this.values.set(column, values);
    if (values.length < 2) return;
    column.series ??= new Map();
    const series = column.series.get(this.edge) ?? [values[1 - place].text];
    series.splice(place, 0, text);
    column.series.set(this.edge, series);
  }
}
