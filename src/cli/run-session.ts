import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../engine/errors';
import { mergeResults, resultFileOf } from '../project/cluster/merge';
import { keysOfShard, shardFileName, shardProject, type Division, type Shard } from '../project/cluster/shards';
import { resolveLinks } from '../project/file/atomic';
import { OpenError, writeError } from '../project/file/errors';
import { STALE_LOCK_MS } from '../project/file/lock';
import { readProject } from '../project/file/read';
import type { Project } from '../project/project';
import { ProjectSession, type SessionOptions } from '../project/session/session';
import { checkEngine, summarize } from '../project/status';
import { chosenExperiments, type ExperimentOption } from './flags';
import { note } from './output';
import { defaultWorkers, processWorkers } from './workers';

export interface SessionFlags extends ExperimentOption {
  workers?: number;
  shard?: Shard;
  divide?: Division;
  output?: string;
}

/** A job killed on another node leaves a lock that can clear only by age. */
async function openWhenFree(path: string, options: SessionOptions): Promise<ProjectSession> {
  const deadline = performance.now() + (process.env.SLURM_JOB_ID ? STALE_LOCK_MS + 10_000 : 0);
  for (let attempt = 1; ; attempt++) {
    try {
      return await ProjectSession.open(path, options);
    } catch (error) {
      if (!(error instanceof OpenError && error.problem === 'locked') || performance.now() >= deadline) throw error;
      if (attempt === 1) note('Waiting for an earlier job to give up this shard.');
      await sleep(1000);
    }
  }
}

/** Runs `fresh` in the file `output`, going on from what an earlier run left there. */
async function continueIn(output: string, fresh: Project, options: SessionOptions): Promise<ProjectSession> {
  await mkdir(dirname(output), { recursive: true }).catch((error) => Promise.reject(writeError(output, error)));
  if (!existsSync(output)) return ProjectSession.create(output, fresh, options);
  const session = await openWhenFree(output, options);
  try {
    await session.update((earlier) => {
      const { skipped } = mergeResults(fresh, [resultFileOf(output, earlier)]);
      if (skipped.length) throw new InputError(`It also holds “${skipped[0]}”.`);
      Object.assign(earlier, { experiments: fresh.experiments, networks: fresh.networks, queue: [] });
    });
    return session;
  } catch (error) {
    await session.close({ discard: true });
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `“${output}” holds results of another experiment or engine version: move it away, or choose another --output.`,
    );
  }
}

/** The session that `run` works in: on the project itself, or for a shard or an --output on a file of its own. */
export async function sessionFor(file: string, flags: SessionFlags): Promise<ProjectSession> {
  const { shard, divide = 'all', workers = defaultWorkers() } = flags;
  const options = { spawnWorker: processWorkers(), workers };
  const output = flags.output ?? (shard && `${file.replace(/\.ringside$/i, '')}.${shardFileName(shard)}`);
  if (output === undefined) return ProjectSession.open(file, options);
  if ((await resolveLinks(resolve(output))) === (await resolveLinks(resolve(file))))
    throw new InputError('--output must name another file than the project.');
  const source = await readProject(file);
  if (!shard) return continueIn(output, source, options);
  const chosen = { ...source, experiments: chosenExperiments(source, flags) };
  chosen.experiments.filter((experiment) => summarize(experiment).status !== 'finished').forEach(checkEngine);
  const only = keysOfShard(chosen, shard, divide);
  return continueIn(output, shardProject(chosen, only), { ...options, only, backup: false });
}
