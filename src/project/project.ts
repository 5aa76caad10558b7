import { InputError } from '../engine/errors';
import type { Results } from '../engine/experiment/result';
import type { Design } from '../engine/experiment/schema';
import type { Networks } from '../engine/experiment/task';
import type { Checkpoint } from '../engine/tasks/job';
import { figureSettingsSchema, type FigureSettings } from './figure-settings';

export interface Experiment {
  id: string;
  name: string;
  notes: string;
  design: Design;
  results: Results;
  /** Tasks under way, by key. */
  checkpoints: Record<string, Checkpoint>;
  /** Why a task was given up, by key. */
  failures: Record<string, string>;
  figure: FigureSettings;
}

export interface Project {
  experiments: Experiment[];
  networks: Networks;
  /** Ids of the experiments waiting to run, first to last. */
  queue?: string[];
}

export const PROJECT_EXTENSION = 'ringside';

export function createExperiment(name: string, design: Design): Experiment {
  const figure = figureSettingsSchema.parse({});
  return { id: crypto.randomUUID(), name, notes: '', design, results: {}, checkpoints: {}, failures: {}, figure };
}

export function experimentOf(project: Project, id: string): Experiment {
  const experiment = project.experiments.find((candidate) => candidate.id === id);
  if (!experiment) throw new InputError('That experiment is no longer in the project.');
  return experiment;
}
