import { readFile, writeFile } from 'node:fs/promises';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { distinctPointsOf } from '../src/engine/experiment/plan';
import { seededRandom } from '../src/engine/math/random';
import { ENGINE_VERSION } from '../src/engine/version';
import { projectText } from '../src/project/file/format';
import { createExperiment } from '../src/project/project';
import { ProjectSession } from '../src/project/session/session';
import { spawnWorker, sweepDesign, withProjectPath } from './sweep';
import { timed } from './timed';

/** A finished project of 100,000 points. Its numbers are random filler of realistic length, not results. */
export async function writeLargeProject(path: string, design = sweepDesign(100, 1000)): Promise<void> {
  const experiment = createExperiment('Filler for the benchmark, α = β', design);
  const random = seededRandom('filler');
  for (const { key, values } of distinctPointsOf(experiment.design)) {
    experiment.results[key] = {
      kind: 'abundance',
      mean: 0.55 - 0.2 * (values.cost ?? 0) + 0.001 * random(),
      standardError: 0.0005 + 0.0005 * random(),
      samples: 256,
      estimator: 'control-variates',
      method: 'precision',
      engine: ENGINE_VERSION,
      seed: experiment.design.seed,
      trials: Math.round(1e9 * random()),
      flags: [],
    };
  }
  await writeFile(path, projectText({ experiments: [experiment], networks: {} }));
}

/** The longest that Run keeps the main process from answering the window, on a heat map of 100,000 new points. */
async function stallOfRun(path: string): Promise<number> {
  const values = { alpha: sweepDesign(250, 1).values.beta };
  const experiment = createExperiment('Map', sweepDesign(400, 1, { families: [{ kind: 'grid' }], values }));
  const session = await ProjectSession.create(
    path,
    { experiments: [experiment], networks: {} },
    { spawnWorker, workers: 1 },
  );
  const delays = monitorEventLoopDelay();
  delays.enable();
  await setTimeout(50);
  await session.apply({ type: 'run', ids: [experiment.id] });
  await setTimeout(50);
  delays.disable();
  await session.close({ discard: true });
  return delays.max / 1e9;
}

export async function run(): Promise<void> {
  await withProjectPath(async (path) => {
    await writeLargeProject(path);
    const [bytes, parse] = await timed(async () => {
      const text = await readFile(path, 'utf8');
      JSON.parse(text);
      return text.length;
    });
    const [session, open] = await timed(() => ProjectSession.open(path, { spawnWorker, workers: 1 }));
    await session.apply({ type: 'set-notes', id: session.project.experiments[0].id, notes: 'Changed' });
    const [, save] = await timed(() => session.save());
    await session.close();

    console.log(`| 100,000 points, ${(bytes / 1e6).toFixed(0)} MB | seconds | × JSON.parse |\n| --- | --- | --- |`);
    const rows = {
      'read and JSON.parse alone': parse,
      'lock, read and check': open,
      'save, with backup': save,
      'longest stall after Run': await stallOfRun(path),
    };
    for (const [name, seconds] of Object.entries(rows))
      console.log(`| ${name} | ${seconds.toFixed(2)} | ${(seconds / parse).toFixed(1)} |`);
  });
}
