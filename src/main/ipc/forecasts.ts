import type { UtilityProcess } from 'electron';
import { z } from 'zod';
import { sharesResults } from '../../engine/experiment/compare';
import { designSchema } from '../../engine/experiment/schema';
import { parseDesign } from '../../engine/experiment/validate';
import { networksFor } from '../../project/import/identity';
import { experimentOf } from '../../project/project';
import { isDone } from '../../project/status';
import type { ForecastReply, ForecastRequest } from '../forecast-worker';
import workerPath from '../forecast-worker?modulePath';
import { forkUtility } from '../utility';
import { Workspace } from '../workspace';
import { handle } from './handle';

let latest: UtilityProcess | undefined;
let slowness: number | undefined;

async function ask(work?: ForecastRequest['work']): Promise<ForecastReply> {
  latest?.kill();
  const child = (latest = forkUtility(workerPath, 'Ringside forecast'));
  const request: ForecastRequest = { work, slowness, isBusy: Workspace.all.some(({ isRunning }) => isRunning) };
  const reply = await new Promise<ForecastReply>((resolve) => {
    child.once('message', resolve);
    child.once('exit', () => resolve({}));
    child.postMessage(request);
  });
  child.kill();
  slowness = reply.slowness ?? slowness;
  return reply;
}

export function registerForecasts(): void {
  handle('forecasts.slowness', z.tuple([]), async () => slowness ?? (await ask()).slowness ?? null);
  handle('forecasts.forecast', z.tuple([z.string(), designSchema]), async (workspace, id, given) => {
    const { project } = workspace.requireSession();
    const { design: stored, results } = experimentOf(project, id);
    const design = parseDesign(given, project.networks);
    const done = sharesResults(stored, design)
      ? Object.keys(results).filter((key) => isDone({ design, results }, key))
      : [];
    const networks = networksFor(design.structure, project.networks);
    return (await ask({ design, networks, done })).forecast ?? null;
  });
}
