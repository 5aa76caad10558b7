import { familyLabel } from '../engine/analysis/axes';
import { literal } from '../project/export/markup';
import type { FigureSettings, PanelId } from '../project/figure-settings';
import type { Experiment, Project } from '../project/project';
import type { Figure, Page, Panel } from './description';
import { modelCaption } from './model-caption';
import { pageFor, widthFor } from './page';
import { notOverlaid } from './panels/captions';
import { heatMap } from './panels/heat-map';
import { linePlot } from './panels/line-plot';
import { areOnOneAxis, isAtOnePlace, type Layer } from './panels/traces';
import { isWide, wideHeight } from './plates/panel';
import { panelsOf } from './questions';

/** Never none. */
export function shownPanels({ design, figure }: Experiment): PanelId[] {
  const offered = [...panelsOf(design)];
  const shown = offered.filter(
    ([id, kind]) => !(figure.panels?.[id]?.hidden ?? !kind.isShown(design, figure.overlays.length > 0)),
  );
  return (shown.length > 0 ? shown : offered.slice(0, 1)).map(([id]) => id);
}

/** Undefined if the experiment has no such panel. */
function layerOf(
  id: PanelId,
  experiment: Experiment,
  { networks }: Project,
  settings: FigureSettings,
): Layer | undefined {
  const kind = panelsOf(experiment.design).get(id);
  if (!kind || !('quantity' in kind)) return undefined;
  const panel = settings.panels?.[id] ?? {};
  const quantity = kind.quantity({ experiment, networks }, panel);
  const names = panel.families?.map(familyLabel) ?? [];
  const families = experiment.design.families.filter((family) => names.includes(familyLabel(family)));
  // A choice of families that the design no longer has would leave an empty panel.
  if (families.length === 0) return { experiment, networks, quantity };
  const items = quantity.items.filter(({ family }) => !family || families.includes(family));
  // Series are then named for what sets them apart within those families.
  return {
    experiment: { ...experiment, design: { ...experiment.design, families } },
    networks,
    quantity: { ...quantity, items },
  };
}

function sharesValues(id: PanelId, { quantity: own }: Layer, { quantity: other }: Layer): boolean {
  const sameValues =
    own.isRatio === other.isRatio &&
    (own.searched ?? 'c') === (other.searched ?? 'c') &&
    (id !== 'difference' || own.label === other.label);
  return sameValues && !own.axes.y && !other.axes.y;
}

function sharesParts({ quantity: own }: Layer, { quantity: other }: Layer): boolean {
  return own.parts.map(({ label }) => label).join('\n') === other.parts.map(({ label }) => label).join('\n');
}

function describePanel(id: PanelId, experiment: Experiment, project: Project): Panel {
  const settings = experiment.figure;
  const others = project.experiments.filter(
    (other) => other.id !== experiment.id && settings.overlays.includes(other.id),
  );
  const kind = panelsOf(experiment.design).get(id);
  if (kind && 'describe' in kind)
    return kind.describe([experiment, ...others.filter(({ design }) => panelsOf(design).has(id))], project.networks);
  const own = layerOf(id, experiment, project, settings);
  if (!own) throw new Error(`This experiment has no ${id} panel.`);
  const overlays = others.flatMap((other) => layerOf(id, other, project, settings) ?? []);
  const alike = overlays.filter((layer) => sharesParts(own, layer) && sharesValues(id, own, layer));
  // Single results can stand side by side, whatever their axes would have been.
  const drawn = [own, ...alike].every(isAtOnePlace) ? alike : alike.filter((layer) => areOnOneAxis(own, layer));
  const { y } = own.quantity.axes;
  const panel = y ? heatMap(id, own, y, settings) : linePlot(id, [own, ...drawn], settings);
  const left = overlays
    .filter((layer) => !drawn.includes(layer))
    .map((layer) =>
      notOverlaid(
        layer.experiment.name,
        y ? 'a heat map shows one experiment' : `it has other ${sharesParts(own, layer) ? 'axes' : 'strategies'}`,
      ),
    );
  return { ...panel, caption: [panel.caption, ...left].join(' ') };
}

/** At another width, with the height that suits it. */
export function atWidth(experiment: Experiment, width: number | undefined): Experiment {
  const ids = shownPanels(experiment);
  const isOwn = width === undefined || width === widthFor(experiment.figure, ids.length > 1 || ids[0] === 'snapshots');
  return isOwn ? experiment : { ...experiment, figure: { ...experiment.figure, width, height: undefined } };
}

function pageOf(settings: FigureSettings, panels: Panel[]): Page {
  const wide = panels.find(isWide);
  return pageFor(settings, panels.length - (wide ? 1 : 0), wide && ((width) => wideHeight(wide, width)));
}

/** The other experiments that some panel draws. */
export function overlaysOf({ id }: Experiment, { experiments }: Project, panels: Panel[]): Experiment[] {
  return experiments.filter((other) => other.id !== id && panels.some(({ overlaid }) => overlaid?.includes(other.id)));
}

/** The whole caption, in the notation of labels. */
export function captionOf({ models, panels }: Figure): string {
  return [models, ...panels.flatMap(({ letter, caption }) => [letter, caption])].filter(Boolean).join(' ');
}

/** An experiment's figure, from its results so far and its settings. */
export function describeFigure(experiment: Experiment, project: Project): Figure {
  const ids = shownPanels(experiment);
  const panels = ids.map((id, index) => ({
    ...describePanel(id, experiment, project),
    letter: ids.length > 1 ? `(${'abcdef'[index]})` : undefined,
  }));
  const drawn = [experiment, ...overlaysOf(experiment, project, panels)];
  const models = drawn
    .map(
      (one) =>
        (drawn.length > 1 ? `“${literal(one.name)}”: ` : '') +
        modelCaption({ experiment: one, networks: project.networks }),
    )
    .join(' ');
  return { title: experiment.name, models, panels, ...pageOf(experiment.figure, panels) };
}
