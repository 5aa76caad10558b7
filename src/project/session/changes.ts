import type { Networks } from '../../engine/experiment/task';
import type { Experiment, Project } from '../project';
import type { ExperimentChange, SessionChange } from './state';

const PLAIN_FIELDS = ['name', 'notes', 'design', 'figure'] as const;

function shownTasks({ checkpoints, failures }: Experiment): Pick<Experiment, 'checkpoints' | 'failures'> {
  return {
    checkpoints: Object.fromEntries(Object.keys(checkpoints).map((key) => [key, ''])),
    failures: { ...failures },
  };
}

/** An experiment without the contents of its checkpoints. */
export function shownExperiment(experiment: Experiment): Experiment {
  return { ...experiment, ...shownTasks(experiment) };
}

interface Sent {
  experiment: Experiment;
  tasks: string;
  newResults: Set<string>;
}

function sentOf(experiment: Experiment): Sent {
  const tasks = `${Object.keys(experiment.failures).length} ${Object.keys(experiment.checkpoints).join()}`;
  return { experiment: { ...experiment }, tasks, newResults: new Set() };
}

/** Finds what has changed in a project since it was last asked, so that a window is sent only that. */
export class ChangeTracker {
  private sent: Map<string, Sent>;
  private networks: Networks;

  constructor(private readonly project: Project) {
    this.sent = new Map(project.experiments.map((experiment) => [experiment.id, sentOf(experiment)]));
    this.networks = project.networks;
  }

  /** A run adds results in place, so it has to name them. */
  noteResult(id: string, key: string): void {
    this.sent.get(id)?.newResults.add(key);
  }

  collect(): Omit<SessionChange, 'status'> {
    const { experiments, networks } = this.project;
    const now = new Map(experiments.map((experiment) => [experiment.id, sentOf(experiment)]));
    const change = {
      order: [...now.keys()],
      experiments: [...now.values()].flatMap((sent) => this.changeOf(sent) ?? []),
      networks: networks === this.networks ? undefined : networks,
    };
    this.sent = now;
    this.networks = networks;
    return change;
  }

  private changeOf({ experiment, tasks }: Sent): ExperimentChange | undefined {
    const { id } = experiment;
    const before = this.sent.get(id);
    if (!before) return { id, fields: shownExperiment(experiment) };
    const changed = PLAIN_FIELDS.filter((field) => experiment[field] !== before.experiment[field]);
    const fields: Partial<Experiment> = Object.fromEntries(changed.map((field) => [field, experiment[field]]));
    if (tasks !== before.tasks) Object.assign(fields, shownTasks(experiment));
    if (experiment.results !== before.experiment.results) fields.results = experiment.results;
    else if (before.newResults.size)
      return {
        id,
        fields,
        results: Object.fromEntries(Array.from(before.newResults, (key) => [key, experiment.results[key]])),
      };
    return Object.keys(fields).length ? { id, fields } : undefined;
  }
}
