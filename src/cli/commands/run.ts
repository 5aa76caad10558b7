import { constants } from 'node:os';
import { Option, type Command } from 'commander';
import { InputError } from '../../engine/errors';
import { isConverged } from '../../engine/experiment/result';
import { MAX_SHARDS, type Shard } from '../../project/cluster/shards';
import { counted, formatDuration } from '../../project/wording';
import { WriteError } from '../../project/file/errors';
import type { Experiment } from '../../project/project';
import type { Progress } from '../../project/runner/progress';
import type { ProjectSession } from '../../project/session/session';
import { laterEngineOf, summarize } from '../../project/status';
import { addExperimentOption, choiceOption, chosenExperiments } from '../flags';
import { answer, note, percent, progressLine, type JsonOption } from '../output';
import { addCommand } from '../program';
import { sessionFor, type SessionFlags } from '../run-session';
import { closeOrRescue, saveUnlessHeld, watchSaving } from '../saving';
import { STOP_SIGNALS, workersOption } from '../workers';

const FAILURES_SHOWN = 10;

type StopSignal = (typeof STOP_SIGNALS)[number];

const SIGNAL_CAUSES: Record<StopSignal, string> = {
  SIGINT: 'Ctrl+C was pressed (SIGINT).',
  SIGTERM: 'It was told to end (SIGTERM), as at a time limit, a cancelled job or a shutdown.',
  SIGHUP: 'Its terminal was closed (SIGHUP).',
};

function shardOf(text: string): Shard {
  const [index, count] = /^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < count && count <= MAX_SHARDS) return { index, count };
  throw new InputError(
    `--shard takes I/K, with I from 0 to K − 1 and K at most ${MAX_SHARDS}, such as 0/4; not “${text}”.`,
  );
}

/** Ends when the queue has run out, or with the cause that `stop` gives. */
async function work(
  session: ProjectSession,
  ids: string[],
  stop: Promise<string>,
): Promise<{ progress: Progress; cause?: string }> {
  const show = progressLine();
  let last: Progress = { total: 0, done: 0, failed: 0, fraction: 1 };
  const ended = new Promise<undefined>((resolve) => session.onFinished((progress) => resolve(void (last = progress))));
  session.onChange(({ status: { progress } }) => {
    if (!progress) return;
    const { done, total, fraction, secondsLeft } = progress;
    show(() => `${done} of ${counted(total, 'point')}, ${percent(fraction)}, ${formatDuration(secondsLeft)} left`);
  });
  if (ids.length === 0) return { progress: last };
  await session.apply({ type: 'run', ids });
  const { progress, workers } = session.status;
  if (progress) note(`Running ${counted(progress.total - progress.done, 'point')} on ${counted(workers, 'core')}.`);
  const cause = await Promise.race([ended, stop]);
  await session.apply({ type: 'pause' });
  return { progress: session.status.progress ?? last, cause };
}

function warnAbout(experiments: Experiment[]): number {
  const failures = experiments.flatMap((experiment) => Object.entries(experiment.failures));
  for (const [key, message] of failures.slice(0, FAILURES_SHOWN)) note(`Failed: ${key}: ${message}`);
  const results = experiments.flatMap((experiment) => Object.values(experiment.results));
  const unconverged = results.filter((result) => !isConverged(result)).length;
  const doubtful = results.filter(({ flags }) => flags.includes('doubtful-error')).length;
  if (unconverged > doubtful)
    note(`${counted(unconverged - doubtful, 'point')} did not converge; the exported tables say which and why.`);
  if (doubtful) note(`The error bar is in doubt at ${counted(doubtful, 'point')}: run again with --redo-doubtful.`);
  const drifting = results.filter(({ flags }) => flags.includes('drifting')).length;
  if (drifting) note(`The shares were still drifting at ${counted(drifting, 'point')}: take more steps.`);
  return unconverged;
}

async function run(file: string, options: SessionFlags & JsonOption & { redoDoubtful?: boolean }): Promise<void> {
  const started = performance.now();
  const session = await sessionFor(file, options);
  let signal: StopSignal | undefined;
  const stop = new Promise<string>((resolve) => {
    for (const name of STOP_SIGNALS) process.on(name, () => resolve(SIGNAL_CAUSES[(signal = name)]));
    void watchSaving(session).then(resolve);
  });
  let chosen: Experiment[];
  let outcome: Awaited<ReturnType<typeof work>>;
  try {
    // A shard's own file holds only the chosen experiments.
    chosen = chosenExperiments(session.project, options.shard ? {} : options);
    if (options.redoDoubtful) for (const { id } of chosen) await session.apply({ type: 'clear-doubtful', id });
    const runnable = chosen.filter(
      (each) => laterEngineOf(each) === undefined || summarize(each).status !== 'finished',
    );
    await session.apply({ type: 'stop' });
    await saveUnlessHeld(session);
    outcome = await work(
      session,
      runnable.map(({ id }) => id),
      stop,
    );
  } catch (error) {
    await session.close({ discard: true });
    if (!(error instanceof WriteError)) throw error;
    throw new WriteError(`${error.message} Add “--output ANOTHER-FILE” to do so.`);
  }
  const { total, done, failed } = outcome.progress;
  const interrupted = done + failed < total;
  const stoppedBecause = (interrupted && outcome.cause) || null;
  // Whoever sent a signal will not wait for a held file.
  await closeOrRescue(session, () => signal === undefined);
  if (stoppedBecause) note(`The run stopped early. ${stoppedBecause}`);
  const unconverged = warnAbout(chosen);
  const seconds = (performance.now() - started) / 1000;
  answer(options, { file: session.path, total, done, failed, unconverged, interrupted, stoppedBecause, seconds }, [
    `${done} of ${counted(total, 'point')} done${failed ? `, ${failed} failed` : ''}; saved in ${session.path}`,
    ...(done < total ? ['Run the same command again to go on.'] : []),
  ]);
  if (done < total) process.exitCode = interrupted && signal ? 128 + constants.signals[signal] : 1;
}

export function addRunCommand(program: Command): void {
  addExperimentOption(addCommand(program, 'run <file>', 'run or resume a project'))
    .addOption(workersOption('how many cores to use (default: all)'))
    .addOption(new Option('--shard <I/K>', 'run part I of K, from 0, into a file of its own').argParser(shardOf))
    .addOption(choiceOption('--divide', 'which points the shards share, the first unless told', ['all', 'missing']))
    .option('--output <file>', 'leave the project as it is, and save the work here')
    .option('--redo-doubtful', 'also redo the points of engine version 1 whose error bar is in doubt')
    .action(run);
}
