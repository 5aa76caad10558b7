import { literal } from '../project/export/markup';
import { methodsMarkup } from '../project/export/methods';
import type { Experiment, Project } from '../project/project';
import { describeFigure, overlaysOf } from './describe';

/** The methods behind an experiment's figure, as paragraphs: its own, each overlay's, and the theory that is drawn. */
export function figureMethods(experiment: Experiment, project: Project): string[] {
  const own = methodsMarkup(experiment, project.networks);
  if (Object.keys(experiment.results).length === 0) return [own];
  const { panels } = describeFigure(experiment, project);
  const overlays = overlaysOf(experiment, project, panels).map(
    (other) => `The figure also shows “${literal(other.name)}”. ${methodsMarkup(other, project.networks)}`,
  );
  const definitions = [...new Set(panels.flatMap((panel) => panel.definitions ?? []))];
  const theory = `The theory shown is for the donation game under death-birth updating, and has no fitted parameter. ${definitions.join(' ')}`;
  return [own, ...overlays, ...(definitions.length > 0 ? [theory] : [])];
}
