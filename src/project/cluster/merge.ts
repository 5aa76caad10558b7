import { InputError } from '../../engine/errors';
import { compareDesigns } from '../../engine/experiment/compare';
import { networksOf } from '../../engine/experiment/task';
import { ENGINE_VERSION } from '../../engine/version';
import { resultKeeper } from '../continuations';
import { networkId } from '../import/identity';
import type { Experiment, Project } from '../project';
import { asksTheSame, checkEngine, isDone, missingPoints, laterEngineOf } from '../status';

/** A file of results, with its networks reduced to their fingerprints. */
export interface ResultFile {
  name: string;
  experiments: Experiment[];
  fingerprints: Record<string, string>;
}

export interface MergeReport {
  files: number;
  /** Numbers of results. */
  added: number;
  alreadyPresent: number;
  /** The experiments that the files belong to, with the keys that they still lack. */
  experiments: { id: string; name: string; missing: string[] }[];
  /** Names of experiments in the files that the project no longer has. */
  skipped: string[];
}

function fingerprintsOf({ networks }: Project): Record<string, string> {
  return Object.fromEntries(Object.entries(networks).map(([id, network]) => [id, networkId(network)]));
}

export function resultFileOf(name: string, project: Project): ResultFile {
  return { name, experiments: project.experiments, fingerprints: fingerprintsOf(project) };
}

/** The experiment itself, perhaps extended since; failing that, one with the very same design. */
function counterpartOf(theirs: Experiment, ours: Experiment[]): Experiment | undefined {
  return (
    ours.find(({ id, design }) => id === theirs.id && compareDesigns(theirs.design, design) !== 'changes') ??
    ours.find(({ design }) => compareDesigns(theirs.design, design) === 'same')
  );
}

function sourcesByExperiment(
  project: Project,
  files: ResultFile[],
  skipped: Set<string>,
): Map<Experiment, Experiment[]> {
  const sources = new Map<Experiment, Experiment[]>();
  const fingerprints = fingerprintsOf(project);
  for (const file of files) {
    let matches = 0;
    for (const theirs of file.experiments) {
      const sameNetworks = networksOf(theirs.design).every((id) => file.fingerprints[id] === fingerprints[id]);
      const ours = sameNetworks ? counterpartOf(theirs, project.experiments) : undefined;
      if (!ours) {
        skipped.add(theirs.name);
        continue;
      }
      const engine = laterEngineOf(theirs);
      if (engine !== undefined) {
        throw new InputError(
          `“${file.name}” holds results of engine version ${engine}, which is later than this one (${ENGINE_VERSION}), so nothing was merged: update Ringside.`,
        );
      }
      checkEngine(ours);
      sources.set(ours, [...(sources.get(ours) ?? []), theirs]);
      matches++;
    }
    if (matches === 0) {
      throw new InputError(
        `“${file.name}” holds results of another experiment (no experiment in this project has its model, points, method and seed), so nothing was merged.`,
      );
    }
  }
  return sources;
}

function takeIn(ours: Experiment, sources: Experiment[], report: MergeReport): void {
  const results = { ...ours.results };
  const checkpoints = { ...ours.checkpoints };
  const failures = { ...ours.failures };
  const merged = { design: ours.design, results };
  const keep = resultKeeper(merged);
  for (const theirs of sources) {
    for (const [key, result] of Object.entries(theirs.results)) {
      const isNews =
        !(key in results) ||
        (!isDone(merged, key) &&
          (isDone({ ...merged, results: theirs.results }, key) || result.trials > results[key].trials));
      if (isNews) keep(key, result);
      report[isNews ? 'added' : 'alreadyPresent']++;
    }
    if (!asksTheSame(theirs.design, ours.design)) continue;
    // Any checkpoint of a task leads to a sound result; the one brought in is likely the further on.
    Object.assign(checkpoints, theirs.checkpoints);
    Object.assign(failures, theirs.failures);
  }
  for (const table of [checkpoints, failures]) for (const key in table) if (isDone(merged, key)) delete table[key];
  Object.assign(ours, { results, checkpoints, failures });
}

/** Takes results into a project, in any order and any number of times. If one file is refused, nothing changes. */
export function mergeResults(project: Project, files: ResultFile[]): MergeReport {
  const skipped = new Set<string>();
  const sources = sourcesByExperiment(project, files, skipped);
  const report: MergeReport = {
    files: files.length,
    added: 0,
    alreadyPresent: 0,
    experiments: [],
    skipped: [...skipped],
  };
  for (const [ours, theirs] of sources) {
    takeIn(ours, theirs, report);
    report.experiments.push({ id: ours.id, name: ours.name, missing: missingPoints(ours).map(({ key }) => key) });
  }
  return report;
}
