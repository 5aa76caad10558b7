import { InputError } from '../../engine/errors';
import { valueProblem, type Parameter } from '../../engine/experiment/parameters';
import { MAX_WORKERS } from '../limits';
import { divide, MAX_SHARDS, type CostedTask } from './shards';

export const CLUSTER_NUMBERS = {
  jobs: {
    label: 'Number of jobs',
    symbol: '',
    min: 1,
    max: MAX_SHARDS,
    whole: true,
    initial: 1,
    help: 'The points are divided between this many jobs, which run side by side as the cluster has room.',
  },
  cores: {
    label: 'Cores for each job',
    symbol: '',
    min: 1,
    max: MAX_WORKERS,
    whole: true,
    initial: 1,
    help: 'The cores of a job share its points, and the runs or networks of one point. Jobs with few cores usually start sooner.',
  },
  hours: {
    label: 'Time limit in hours',
    symbol: '',
    min: 0,
    aboveMin: true,
    max: 8760,
    initial: 1,
    help: 'A job that reaches the limit saves its work, and goes on when you submit it again.',
  },
} satisfies Record<string, Parameter>;

export const CLUSTER_TEXTS = {
  partition: { label: 'Partition', help: 'The queue to use. Leave it empty for the cluster’s default.' },
  account: { label: 'Account', help: 'The allocation to charge. Leave it empty if you have only one.' },
  module: {
    label: 'Module line',
    help: 'What makes Node 20 or newer available, such as “module load nodejs/20”. Leave it empty if node is there already.',
  },
};

export type ClusterNumbers = Record<keyof typeof CLUSTER_NUMBERS, number>;
export type ClusterSettings = ClusterNumbers & Record<keyof typeof CLUSTER_TEXTS, string>;

/** The arguments of each `module` command in a line as cluster manuals print it. A bare name means `load`. */
export function moduleCommands(line: string): string[][] {
  const commands = line.split(/;|&&|\n/).filter((command) => command.trim() !== '');
  return commands.map((command) => {
    const words = command.trim().split(/\s+/);
    const [first, ...rest] = words;
    const isKnown = first === 'module' || first === 'ml';
    if (!words.every((word) => /^[\w.+:@=/-]+$/.test(word)) || (isKnown ? rest.length === 0 : commands.length > 1)) {
      throw new InputError('The module line can hold only module commands, such as “module load nodejs/20”.');
    }
    if (first === 'module' || (first === 'ml' && ['load', 'purge', 'use'].includes(rest[0]))) return rest;
    return ['load', ...(isKnown ? rest : words)];
  });
}

/** What is wrong with each setting. Names are refused rather than quoted, since sbatch has quoting rules of its own. */
export function clusterProblems(settings: ClusterSettings): Partial<Record<keyof ClusterSettings, string>> {
  const problems: ReturnType<typeof clusterProblems> = {};
  for (const id of ['jobs', 'cores', 'hours'] as const) {
    const problem = valueProblem(CLUSTER_NUMBERS[id], settings[id]);
    if (problem) problems[id] = problem;
  }
  for (const id of ['partition', 'account'] as const) {
    if (!/^[\w.,+:@/-]*$/.test(settings[id].trim()))
      problems[id] =
        `${CLUSTER_TEXTS[id].label} must be a plain name, without spaces, quotes or signs such as ; and $.`;
  }
  try {
    moduleCommands(settings.module);
  } catch (error) {
    problems.module = (error as InputError).message;
  }
  return problems;
}

export function checkClusterSettings(settings: ClusterSettings): void {
  const [problem] = Object.values(clusterProblems(settings));
  if (problem) throw new InputError(problem);
}

/** How many cores the tasks can keep busy together. */
export function usableCores(tasks: CostedTask[]): number {
  return tasks.reduce((sum, { width = 1 }) => sum + width, 0);
}

/** The estimated time of the slowest job. */
export function secondsPerJob(tasks: CostedTask[], { jobs, cores }: Omit<ClusterNumbers, 'hours'>): number {
  const timeOf = (shard: CostedTask[]): number =>
    shard.reduce(
      (longest, { seconds, width = 1 }) => Math.max(longest, seconds / width),
      shard.reduce((sum, { seconds }) => sum + seconds, 0) / cores,
    );
  return Math.max(...divide(tasks, jobs).map(timeOf));
}

const HOUR = 3600;
/** Estimates can be off by a factor of two, and a cluster's cores are often slower than a laptop's. */
const TIME_MARGIN = 3;

/** Small jobs of about an hour, which schedulers start soonest. Values already chosen are kept. */
export function suggestNumbers(tasks: CostedTask[], chosen: Partial<ClusterNumbers> = {}): ClusterNumbers {
  const total = tasks.reduce((sum, { seconds }) => sum + seconds, 0);
  const cores = chosen.cores ?? Math.max(1, Math.min(4, usableCores(tasks)));
  const useful = Math.min(tasks.length, Math.ceil(usableCores(tasks) / cores));
  const jobs = chosen.jobs ?? Math.max(1, Math.min(Math.ceil(total / cores / HOUR), useful, 100));
  const needed = Math.ceil((TIME_MARGIN * secondsPerJob(tasks, { jobs, cores })) / HOUR);
  return { jobs, cores, hours: chosen.hours ?? Math.min(Math.max(needed, 1), 48) };
}
