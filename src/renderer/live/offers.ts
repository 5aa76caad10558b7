import { gameLabel } from '../../engine/games';
import { DIAGRAM_COLUMNS, type Diagram } from '../../engine/live/history';
import type { Picture } from '../../figures/sites';
import type { Offer } from '../figure/offer';
import { structureCaption, valuesCaption } from '../structure/caption';
import { labelOf, RULES } from '../structure/options';
import { changesCaption, stepText, type Change } from './changes';
import type { Watched } from './settings';
import { trackedNote } from './tracked';

/** A watched population at one moment. */
export interface Moment {
  watched: Watched & { picture: Picture };
  sites: Uint8Array;
  step: number;
  diagram: Diagram;
  changes: Change[];
}

function modelCaption({ source: { structure, game, rule, values, networks } }: Watched): string {
  const play = `${gameLabel(game)}, ${labelOf(RULES, rule)} updating`.toLowerCase();
  return `${structureCaption(structure, networks)}, ${play}; ${valuesCaption(values)}`;
}

function snapshot({ watched, sites, step, changes }: Moment): Offer {
  const cooperators = sites.reduce((sum, site) => sum + site, 0);
  const [some, all] = [cooperators, sites.length].map((count) => count.toLocaleString('en'));
  const past = changes.length > 0 ? ` Changed during the run: ${changesCaption(changes)}.` : '';
  return {
    title: 'Snapshot',
    drawing: { kind: 'snapshot', picture: watched.picture, strategies: sites },
    caption: `One simulated run at step ${stepText(step)}, when ${some} of ${all} sites cooperated. ${modelCaption(watched)}.${past}`,
  };
}

/** What Live view draws. Of the past, only the part that was recorded at the present resolution. */
export function liveOffers(moment: Moment): Offer[] {
  const { watched, changes } = moment;
  const { start, end, sharpFrom } = moment.diagram;
  const stepsPerRow = (end - start) / DIAGRAM_COLUMNS;
  const firstStep = start + sharpFrom * stepsPerRow;
  const columns = moment.diagram.columns.slice(sharpFrom);
  const sites = columns[0].tracked.length;
  const rows = new Uint8Array(columns.length * sites);
  columns.forEach(({ tracked }, row) => rows.set(tracked, row * sites));
  const diagram = { sites, rows };
  const abundance = columns.map(({ cooperators }) => cooperators / watched.size);

  const marked = changes.filter(({ to }) => to >= firstStep);
  const common = { kind: 'history' as const, firstStep, stepsPerRow, changes: marked.map(({ to }) => to) };
  const atEnd = marked.some(({ models }) => models) ? ' at the end' : '';
  const marks = marked.length > 0 ? ` Dashed lines mark changes: ${changesCaption(marked)}.` : '';
  const caption = `One simulated run. ${modelCaption(watched)}${atEnd}.${marks}`;
  const note = trackedNote(watched).replace(/^The /, 'The diagram shows the ');
  const ofDiagram = { caption: `${caption} ${note}`.trim(), isWide: true };
  return [
    snapshot(moment),
    { title: 'Space-time diagram', drawing: { ...common, diagram }, ...ofDiagram },
    { title: 'Abundance', drawing: { ...common, abundance }, caption },
    { title: 'Diagram and abundance', drawing: { ...common, diagram, abundance }, ...ofDiagram },
  ];
}
