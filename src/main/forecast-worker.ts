import { distinctPointsOf } from '../engine/experiment/plan';
import type { Design } from '../engine/experiment/schema';
import type { Networks } from '../engine/experiment/task';
import { estimateFor, slowedBy, type Forecast } from '../project/forecast/estimate';
import { measureSlowness, piloted } from '../project/forecast/pilot';

export interface ForecastRequest {
  /** Absent when only the computer is to be measured. */
  work?: { design: Design; networks: Networks; done: string[] };
  /** As last measured. */
  slowness?: number;
  /** A pilot beside a run would slow it, and read slow itself. */
  isBusy: boolean;
}

export interface ForecastReply {
  slowness?: number;
  forecast?: Forecast;
}

function answer({ work, slowness: known, isBusy }: ForecastRequest): ForecastReply {
  // Measuring also compiles the loops for the sketches. Other programs can only slow it down.
  const slowness = isBusy ? known : Math.min(measureSlowness(), known ?? Infinity);
  if (!work) return { slowness };
  const done = new Set(work.done);
  const missing = [...distinctPointsOf(work.design)].filter(({ key }) => !done.has(key));
  const estimate = estimateFor(missing, work.design, work.networks);
  const { points, seconds, longest, limited } = (isBusy ? slowedBy : piloted)(slowness ?? 1, estimate);
  return { slowness, forecast: { points, seconds, longest, limited, isPiloted: !isBusy } };
}

process.parentPort.once('message', ({ data }: { data: ForecastRequest }) =>
  process.parentPort.postMessage(answer(data)),
);
