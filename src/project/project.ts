import type { Results } from '../engine/experiment/result';
import type { Design } from '../engine/experiment/schema';
import type { Networks } from '../engine/experiment/task';
import type { Checkpoint } from '../engine/tasks/job';
import type { FigureSettings } from './figure-settings';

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
}
