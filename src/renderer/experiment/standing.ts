import { listResults } from '../../engine/experiment/result';
import type { Experiment } from '../../project/project';
import { summarize, type ExperimentSummary } from '../../project/status';

function isFilled(table: object): boolean {
  for (const _key in table) return true;
  return false;
}

/** Remembers a reading of an experiment's work, so that renaming a large one does not go through its points again. */
function remembered<Reading>(read: (experiment: Experiment) => Reading): (experiment: Experiment) => Reading {
  const readings = new WeakMap<object, { parts: unknown[]; reading: Reading }>();
  return (experiment) => {
    const parts = [experiment.design, experiment.checkpoints, experiment.failures];
    const known = readings.get(experiment.results);
    if (known?.parts.every((part, index) => part === parts[index])) return known.reading;
    const reading = read(experiment);
    readings.set(experiment.results, { parts, reading });
    return reading;
  };
}

export const summaryOf: (experiment: Experiment) => ExperimentSummary = remembered(summarize);
/** Going through a large table is slow, even to find its first key; going through this list is not. */
export const resultList = remembered(({ results }) => listResults(results));

export function hasResults(experiment: Experiment): boolean {
  return resultList(experiment).length > 0;
}

export function hasWork(experiment: Experiment): boolean {
  return hasResults(experiment) || isFilled(experiment.checkpoints);
}

/** Whether two states of an experiment have the same figure and tables. Its name is drawn only beside overlays. */
export function showsTheSame(first: Experiment, second: Experiment): boolean {
  const parts = ['design', 'results', 'checkpoints', 'failures', 'figure'] as const;
  return (
    parts.every((part) => first[part] === second[part]) &&
    (first.name === second.name || first.figure.overlays.length === 0)
  );
}
