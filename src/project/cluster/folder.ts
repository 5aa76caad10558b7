import { readdir, readFile } from 'node:fs/promises';
import { InputError } from '../../engine/errors';
import { networksOf } from '../../engine/experiment/task';
import { codeOf, writeError } from '../file/errors';
import { projectChunks } from '../file/format';
import { writeTogether, type NamedContent } from '../file/together';
import type { Experiment, Project } from '../project';
import { checkEngine, missingPoints } from '../status';
import { CLUSTER_FILES, instructionsText, jobScript } from './script';
import type { ClusterSettings } from './settings';

/** Those of the experiments that have work left, with the networks that they need. */
export function clusterProject({ networks }: Project, chosen: Experiment[]): Project {
  const experiments = chosen.filter((experiment) => missingPoints(experiment).length > 0);
  if (experiments.length === 0) throw new InputError('Every point is finished, so a cluster has nothing to run.');
  experiments.forEach(checkEngine);
  const ids = experiments.flatMap(({ design }) => networksOf(design));
  return { experiments, networks: Object.fromEntries(ids.map((id) => [id, networks[id]])) };
}

/** Writes all that a cluster needs into a new or empty folder. `runnerPath` is the bundled runner.mjs. */
export async function writeClusterFolder(
  folder: string,
  project: Project,
  settings: ClusterSettings,
  runnerPath: string,
): Promise<string[]> {
  const contents: NamedContent[] = [
    [CLUSTER_FILES.script, jobScript(settings)],
    [CLUSTER_FILES.project, projectChunks(project)],
    [CLUSTER_FILES.instructions, instructionsText()],
    [CLUSTER_FILES.runner, await readFile(runnerPath)],
  ];
  const present = await readdir(folder).catch((error: unknown) =>
    codeOf(error) === 'ENOENT' ? [] : Promise.reject(writeError(folder, error)),
  );
  if (present.some((name) => !name.startsWith('.')))
    throw new InputError(`The folder “${folder}” is not empty and may hold results: choose a new folder.`);
  return writeTogether(folder, contents);
}
