import { dashPattern, LINE, stroke } from '../chart/pen';
import type { Axis, Painter, Panel, Series } from '../description';
import { STRATEGY_COLOURS } from '../palette';
import { across, letterAt, plot, STRATEGY_LEGEND, type Body, type NewContext } from './parts';
import type { DrawingOf } from './schema';

type History = DrawingOf<'history'>;
type Diagram = NonNullable<History['diagram']>;

/** A small diagram is enlarged to about this many pixels a side, since some viewers blur what they must enlarge. */
const BITMAP_PIXELS = 2000;

/** Time runs to the right, and site 0 is at the foot. */
function bitmapOf({ sites, rows }: Diagram, newContext: NewContext): CanvasImageSource {
  const times = rows.length / sites;
  const cells = newContext(times, sites);
  const image = cells.createImageData(times, sites);
  const view = new DataView(image.data.buffer, image.data.byteOffset);
  const colours = STRATEGY_COLOURS.map((colour) => parseInt(`${colour.slice(1)}ff`, 16));
  rows.forEach((strategy, index) => {
    const pixel = (sites - 1 - (index % sites)) * times + Math.floor(index / sites);
    view.setUint32(4 * pixel, colours[strategy ? 1 : 0]);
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

function diagramPanel(diagram: Diagram, x: Axis, marks: Painter, newContext: NewContext): Panel {
  const bitmap = bitmapOf(diagram, newContext);
  return plot({
    x,
    y: { label: 'Site', min: -0.5, max: diagram.sites - 0.5, log: false, whole: true },
    legend: STRATEGY_LEGEND,
    paint(pen, area) {
      pen.context.imageSmoothingEnabled = false;
      pen.context.drawImage(bitmap, area.left, area.top, area.width, area.height);
      marks(pen, area);
    },
  });
}

function tracePanel(abundance: number[], { firstStep, stepsPerRow }: History, x: Axis, paint: Painter): Panel {
  const trace: Series = {
    origin: 'simulated',
    colour: STRATEGY_COLOURS[1],
    marker: 'none',
    dash: 'solid',
    marks: abundance.map((y, row) => ({ x: firstStep + row * stepsPerRow, y })),
  };
  const y = { label: 'Cooperator abundance x_C', min: -0.03, max: 1.03, log: false };
  return plot({ x, y, series: [trace], paint });
}

/** The space-time diagram of a watched population, its abundance over time, or one above the other. */
export function historyBody(history: History, width: number, newContext: NewContext): Body {
  const { diagram, abundance, firstStep, stepsPerRow, changes } = history;
  const rows = diagram ? diagram.rows.length / diagram.sites : (abundance?.length ?? 1);
  const time = { label: 'Time (steps)', min: firstStep, max: firstStep + rows * stepsPerRow, log: false };
  const marks = changeMarks(changes, time);
  const panels = [
    ...(diagram ? [diagramPanel(diagram, time, marks, newContext)] : []),
    ...(abundance ? [tracePanel(abundance, history, time, marks)] : []),
  ].map((panel, index, { length }) => ({ ...panel, letter: letterAt(index, length) }));
  return { panels, columns: 1, height: panels.length * Math.max(50, (panels.length > 1 ? 0.3 : 0.38) * width) };
}
