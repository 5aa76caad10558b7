import { gameLabel, isWritten, strategiesOf, type Game } from '../../engine/games';
import { DIAGRAM_COLUMNS, type Diagram } from '../../engine/live/history';
import { listText } from '../../engine/wording/list';
import { countText } from '../../engine/wording/rounding';
import type { Kinds } from '../../figures/drawings/parts';
import { gameCaption, playCaptions } from '../../figures/model-caption';
import { strategyTitle } from '../../figures/panels/shares';
import type { Picture } from '../../figures/sites';
import { literal } from '../../project/export/markup';
import type { Offer } from '../figure/offer';
import { structureCaption, valuesCaption } from '../structure/caption';
import { labelOf, RULES } from '../structure/options';
import { changesCaption, stepText, type Change } from './changes';
import { countsOf } from './kinds';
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

function modelCaption({ source }: Watched): string {
  const { structure, game, rule, values, networks } = source;
  const play = [
    isWritten(game) ? gameCaption(game) : gameLabel(game).toLowerCase(),
    ...playCaptions(source),
    `${labelOf(RULES, rule).toLowerCase()} updating`,
  ];
  return `${structureCaption(structure, networks)}, ${play.join(', ')}; ${valuesCaption(values, source)}`;
}

function drawnKinds(game: Game): Kinds | undefined {
  if (!isWritten(game)) return undefined;
  return strategiesOf(game).map((strategy) => ({ label: strategyTitle(strategy), colour: strategy.colour }));
}

function snapshot({ watched, sites, step, changes }: Moment): Offer {
  const { game } = watched.source;
  const strategies = strategiesOf(game);
  const counts = countsOf(sites, strategies.length).map(countText);
  const each = strategies.map(({ name }, strategy) => `${counts[strategy]} played ${literal(name)}`);
  const all = countText(sites.length);
  const state = isWritten(game) ? `of ${all} sites ${listText(each)}` : `${counts[0]} of ${all} sites cooperated`;
  const past = changes.length > 0 ? ` Changed during the run: ${changesCaption(changes)}.` : '';
  return {
    title: 'Snapshot',
    drawing: { kind: 'snapshot', picture: watched.picture, strategies: sites, kinds: drawnKinds(game) },
    caption: `One simulated run at step ${stepText(step)}, when ${state}. ${modelCaption(watched)}.${past}`,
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
  const kinds = drawnKinds(watched.source.game);
  const traces = kinds
    ? { shares: kinds.map((_, strategy) => columns.map(({ counts }) => counts[strategy] / watched.size)) }
    : { abundance: columns.map(({ cooperators }) => cooperators / watched.size) };

  const marked = changes.filter(({ to }) => to >= firstStep);
  const common = { kind: 'history' as const, kinds, firstStep, stepsPerRow, changes: marked.map(({ to }) => to) };
  const atEnd = marked.some(({ models }) => models) ? ' at the end' : '';
  const marks = marked.length > 0 ? ` Dashed lines mark changes: ${changesCaption(marked)}.` : '';
  const caption = `One simulated run. ${modelCaption(watched)}${atEnd}.${marks}`;
  const note = trackedNote(watched.population).replace(/^The /, 'The diagram shows the ');
  const ofDiagram = { caption: `${caption} ${note}`.trim(), isWide: true };
  return [
    snapshot(moment),
    { title: 'Space-time diagram', drawing: { ...common, diagram }, ...ofDiagram },
    { title: 'Abundance', drawing: { ...common, ...traces }, caption },
    { title: 'Diagram and abundance', drawing: { ...common, diagram, ...traces }, ...ofDiagram },
  ];
}
