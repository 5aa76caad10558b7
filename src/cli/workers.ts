import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Option } from 'commander';
import { CLUSTER_FILES } from '../project/cluster/script';
import { CLUSTER_NUMBERS } from '../project/cluster/settings';
import type { SpawnWorker, WorkerReport, WorkerRequest } from '../project/runner/protocol';
import { serveTasks } from '../project/runner/serve';
import { simulationFlags } from './address-space';
import { numberOption } from './flags';

export const WORKER_ARGUMENT = '--serve-tasks';
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The bundled runner lies beside every other bundle of the command line. */
export const RUNNER_PATH = join(dirname(fileURLToPath(import.meta.url)), CLUSTER_FILES.runner);

export function workersOption(help: string): Option {
  return numberOption('workers', { ...CLUSTER_NUMBERS.cores, label: 'The number of workers' }, help);
}

/** Inside a Slurm job, the cores that were granted rather than those of the whole node. */
export function defaultWorkers(): number {
  return Number.parseInt(process.env.SLURM_CPUS_PER_TASK ?? '') || availableParallelism();
}

/** Workers are processes, not threads, so that one that runs out of memory takes nothing else with it. */
export function processWorkers(runnerPath = RUNNER_PATH): SpawnWorker {
  return () => {
    const child = fork(runnerPath, [WORKER_ARGUMENT], {
      serialization: 'advanced',
      execArgv: simulationFlags(),
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    return {
      // A message to a dead worker is dropped; its exit is what the runner acts on.
      post: (request) => void child.send(request, () => undefined),
      onMessage: (listener) => void child.on('message', (report) => listener(report as WorkerReport)),
      onExit: (listener) => void child.on('exit', listener).on('error', listener),
      kill: () => void child.kill('SIGKILL'),
    };
  };
}

export function serveParent(): void {
  // Ctrl+C and Slurm signal every process at once; a worker has to live on to hand over its checkpoint.
  for (const signal of STOP_SIGNALS) process.on(signal, () => undefined);
  process.on('disconnect', () => process.exit(0));
  serveTasks({
    post: (report) => void process.send?.(report, undefined, undefined, (error) => error && process.exit(0)),
    onMessage: (listener) => void process.on('message', (request) => listener(request as WorkerRequest)),
  });
}
