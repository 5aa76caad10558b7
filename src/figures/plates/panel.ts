import type { FigureSettings, PanelId } from '../../project/figure-settings';
import { drawLegend, legendInRows, roughLegendHeight } from '../chart/legend';
import { write, type Box, type Pen } from '../chart/pen';
import type { Axis, LegendEntry, Panel } from '../description';
import type { Plate } from './schema';
import { drawSnapshots, snapshotsHeight } from './snapshots';
import { drawTriangle } from './triangle';

// In ems.
const LETTER = { width: 2, height: 1.3 };
const GAP = 0.3;

const NO_AXIS: Axis = { label: '', min: 0, max: 1, log: false };

export function platePanel(id: PanelId, plate: Plate, { panels }: FigureSettings): Omit<Panel, 'legend' | 'caption'> {
  const legendPlace = panels?.[id]?.legend === 'none' ? 'none' : 'above';
  return { id, plate, x: NO_AXIS, y: NO_AXIS, series: [], bands: [], guides: [], legendPlace };
}

/** It comes last in its figure, and spans the page. */
export function isWide({ plate }: Panel): boolean {
  return plate?.kind === 'snapshots';
}

const entriesOf = ({ legend, legendPlace }: Panel): LegendEntry[] => (legendPlace === 'none' ? [] : legend);

/** The height that a wide panel wants at this width, both in ems. */
export function wideHeight(panel: Panel, width: number): number {
  const { plate, letter } = panel;
  const legend = roughLegendHeight(entriesOf(panel), width - (letter ? LETTER.width : 0));
  const body = plate?.kind === 'snapshots' ? snapshotsHeight(plate, width) : 0;
  return Math.max(legend, letter ? LETTER.height : 0) + GAP + body;
}

/** With its letter and legend. It fits itself to any box. */
export function drawPlate(pen: Pen, panel: Panel, box: Box): void {
  const { plate, letter } = panel;
  const { em, context } = pen;
  const indent = letter ? LETTER.width * em : 0;
  const entries = entriesOf(panel);
  const legend = entries.length > 0 ? legendInRows(pen, entries, box.width - indent - GAP * em) : undefined;
  const head = Math.max(legend?.height ?? 0, letter ? LETTER.height * em : 0) + GAP * em;
  const body = { ...box, top: box.top + head, height: Math.max(em, box.height - head) };
  context.save();
  if (letter) write(pen, letter, box.left + 0.1 * em, box.top + 0.65 * em, 'left', 'Bold');
  if (legend) drawLegend(pen, legend, box.left + Math.max(indent, (box.width - legend.width) / 2), box.top + 0.05 * em);
  if (plate?.kind === 'snapshots') drawSnapshots(pen, plate, body);
  else if (plate) drawTriangle(pen, plate, body);
  context.restore();
}
