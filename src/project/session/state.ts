import type { Results } from '../../engine/experiment/result';
import type { Networks } from '../../engine/experiment/task';
import type { Experiment, Project } from '../project';
import type { RunProgress } from '../runner/progress';

export interface SessionStatus {
  path: string;
  /** `paused` also when a project opens with a queue left by a quit or a crash. */
  state: 'idle' | 'running' | 'paused';
  /** Ids of experiments; the first is the one running. */
  queue: string[];
  workers: number;
  /** Null when idle, and in a large project that opened paused until it is resumed. */
  progress: RunProgress | null;
  /** What `undo` would take back, such as: Delete “Figure 3”. */
  undo: string | null;
  /** Why the latest save failed. The work is still in memory, and saving is tried again. */
  saveError: string | null;
  /** Another program has the file open, so saving waits. That becomes a `saveError` only if it lasts. */
  fileHeld: boolean;
}

/**
 * What a window knows of a session. Checkpoints are empty texts. A table of results, here or in a change, is the
 * session's own, which a run adds to: send it or copy it at once.
 */
export interface SessionSnapshot {
  project: Project;
  status: SessionStatus;
}

export interface ExperimentChange {
  id: string;
  /** Fields to replace; all of them for a new experiment. */
  fields: Partial<Experiment>;
  /** Results to add. */
  results?: Results;
}

export interface SessionChange {
  /** The ids of all experiments. */
  order: string[];
  experiments: ExperimentChange[];
  networks?: Networks;
  status: SessionStatus;
}

/** The next snapshot. Whatever did not change keeps its identity, so a view can watch it cheaply. */
export function applyChange({ project }: SessionSnapshot, change: SessionChange): SessionSnapshot {
  const byId = new Map(project.experiments.map((experiment) => [experiment.id, experiment]));
  for (const { id, fields, results } of change.experiments) {
    const next = { ...byId.get(id), ...fields } as Experiment;
    byId.set(id, results ? { ...next, results: { ...next.results, ...results } } : next);
  }
  const experiments = change.order.flatMap((id) => byId.get(id) ?? []);
  const networks = change.networks ?? project.networks;
  const unchanged =
    networks === project.networks &&
    experiments.length === project.experiments.length &&
    experiments.every((experiment, index) => experiment === project.experiments[index]);
  return { project: unchanged ? project : { experiments, networks }, status: change.status };
}
