import { distinctPointsOf } from '../src/engine/experiment/plan';
import type { Design } from '../src/engine/experiment/schema';
import { taskFor, type Networks } from '../src/engine/experiment/task';
import { partsAtOnce } from '../src/engine/tasks/start';
import { estimateOf } from '../src/project/forecast/estimate';
import { measureSlowness, piloted } from '../src/project/forecast/pilot';
import { PRESETS } from '../src/project/presets';
import { solve } from '../test/engine/cases';
import { STEP_AWAY } from './step-away-cases';
import { timed } from './timed';

function ratio(forecast: number, actual: number): string {
  const times = forecast / actual;
  return `${times.toFixed(2)}${times < 0.5 || times > 2 ? ' MISSES' : ''}`;
}

async function row(name: string, design: Design, networks: Networks, stored?: number): Promise<void> {
  const slowness = measureSlowness();
  const [{ seconds: forecast }, pilot] = await timed(() => piloted(slowness, estimateOf(design, networks)));
  const times: number[] = [];
  const tasks = Array.from(distinctPointsOf(design), (point) => taskFor(design, point, networks));
  for (const task of tasks) times.push((await timed(() => solve(task)))[1]);
  const slowest = Math.max(...times.map((time, index) => time / partsAtOnce(tasks[index])));
  const actual = times.reduce((sum, seconds) => sum + seconds);
  const [seconds, longest] = [actual, slowest].map((time) => Number((time / slowness).toPrecision(2)));
  const cells = [
    actual.toFixed(1),
    pilot.toFixed(1),
    ratio(forecast, actual),
    stored ? ratio(stored * slowness, actual) : '',
  ];
  console.log(`| ${name} | ${cells.join(' | ')} | ${stored ? JSON.stringify({ seconds, longest }) : ''} |`);
}

/** Forecasts over the times taken on one core. The last column is what a preset's `times` should be. */
export async function run(): Promise<void> {
  console.log('| experiment | seconds | pilot’s seconds | pilot’s forecast | gallery’s forecast | times |');
  console.log('| --- | --- | --- | --- | --- | --- |');
  for (const [name, design] of Object.entries(STEP_AWAY)) await row(name, design, {});
  for (const { name, design, networks, times } of PRESETS)
    await row(name, design, networks, times?.seconds ?? estimateOf(design, networks).seconds);
}
