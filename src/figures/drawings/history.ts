import { dashPattern, LINE, stroke } from '../chart/pen';
import type { Axis, Painter, Panel, Series } from '../description';
import { coloursByCode } from '../palette';
import { across, CLASSIC_KINDS, legendOf, letterAt, plot, type Body, type Kinds, type NewContext } from './parts';
import type { DrawingOf } from './schema';

type History = DrawingOf<'history'>;
type Diagram = NonNullable<History['diagram']>;

/** A small diagram is enlarged to about this many pixels a side, since some viewers blur what they must enlarge. */
const BITMAP_PIXELS = 2000;

/** Time runs to the right, and site 0 is at the foot. */
function bitmapOf({ sites, rows }: Diagram, kinds: Kinds, newContext: NewContext): CanvasImageSource {
  const times = rows.length / sites;
  const cells = newContext(times, sites);
  const image = cells.createImageData(times, sites);
  const view = new DataView(image.data.buffer, image.data.byteOffset);
  const colours = coloursByCode(kinds).map((colour) => parseInt(`${colour.slice(1)}ff`, 16));
  rows.forEach((code, index) => {
    const pixel = (sites - 1 - (index % sites)) * times + Math.floor(index / sites);
    view.setUint32(4 * pixel, colours[code]);
  });
  cells.putImageData(image, 0, 0);

  const [width, height] = [times, sites].map((size) => size * Math.max(1, Math.floor(BITMAP_PIXELS / size)));
  const enlarged = newContext(width, height);
  enlarged.imageSmoothingEnabled = false;
  enlarged.drawImage(cells.canvas, 0, 0, width, height);
  return enlarged.canvas;
}

/** Dashes on a light strip, so that they show over either strategy. */
function changeMarks(changes: number[], time: Axis): Painter {
  return (pen, area) => {
    const lines = changes.map((step) => across(area, time, step)).map((x) => [x, area.top, x, area.top + area.height]);
    stroke(pen, pen.ground, lines, 2.5 * LINE * pen.em);
    stroke(pen, pen.ink, lines, 1.3 * LINE * pen.em, dashPattern(pen, 'dashed'));
  };
}

function diagramPanel(diagram: Diagram, kinds: Kinds, x: Axis, marks: Painter, newContext: NewContext): Panel {
  const bitmap = bitmapOf(diagram, kinds, newContext);
  return plot({
    x,
    y: { label: 'Site', min: -0.5, max: diagram.sites - 0.5, log: false, whole: true },
    legend: legendOf(kinds),
    paint(pen, area) {
      pen.context.imageSmoothingEnabled = false;
      pen.context.drawImage(bitmap, area.left, area.top, area.width, area.height);
      marks(pen, area);
    },
  });
}

function tracePanel(traces: number[][], history: History, x: Axis, paint: Painter): Panel {
  const { shares, diagram, kinds = CLASSIC_KINDS, firstStep, stepsPerRow } = history;
  const series = traces.map((trace, strategy): Series => ({
    origin: 'simulated',
    colour: kinds[strategy].colour,
    marker: 'none',
    dash: 'solid',
    marks: trace.map((y, row) => ({ x: firstStep + row * stepsPerRow, y })),
  }));
  const y = {
    label: shares ? 'Share of the population' : 'Cooperator abundance x_C',
    min: -0.03,
    max: 1.03,
    log: false,
  };
  return plot({ x, y, series, paint, legend: shares && !diagram ? legendOf(kinds) : [] });
}

/** The space-time diagram of a watched population, its abundance over time, or one above the other. */
export function historyBody(history: History, width: number, newContext: NewContext): Body {
  const { diagram, abundance, shares, kinds = CLASSIC_KINDS, firstStep, stepsPerRow, changes } = history;
  const traces = shares ?? (abundance && [abundance]);
  const rows = diagram ? diagram.rows.length / diagram.sites : (traces?.[0].length ?? 1);
  const time = { label: 'Time (steps)', min: firstStep, max: firstStep + rows * stepsPerRow, log: false };
  const marks = changeMarks(changes, time);
  const panels = [
    ...(diagram ? [diagramPanel(diagram, kinds, time, marks, newContext)] : []),
    ...(traces ? [tracePanel(traces, history, time, marks)] : []),
  ].map((panel, index, { length }) => ({ ...panel, letter: letterAt(index, length) }));
  return { panels, columns: 1, height: panels.length * Math.max(50, (panels.length > 1 ? 0.3 : 0.38) * width) };
}
