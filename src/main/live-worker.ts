import { messageOf } from '../engine/errors';
import { modelOf, type Networks } from '../engine/experiment/task';
import { LivePopulation, type Advance, type Advanced } from '../engine/live/population';
import type { LiveModel } from '../preload/api/live';
import type { Reply } from '../preload/contract';

/** `networks` is left out to keep those of the last load, since they can be large. */
export type LiveRequest = { load: LiveModel; networks?: Networks } | { advance: Advance };
export type LiveReply = Reply<Advanced | undefined>;

/** A speed beyond the computer's gives fewer trials, not a stuttering picture. */
const FRAME_MS = 25;

let networks: Networks = {};
let population: LivePopulation | undefined;

function answer(request: LiveRequest): Advanced | undefined {
  if ('load' in request) {
    population = undefined;
    networks = request.networks ?? networks;
    population = new LivePopulation(modelOf({ ...request.load, networks }), request.load.seedName);
    return undefined;
  }
  if (!population) throw new Error('The simulation was interrupted.');
  const deadline = performance.now() + FRAME_MS;
  return population.advance(request.advance, () => performance.now() > deadline);
}

process.parentPort.on('message', ({ data }: { data: LiveRequest }) => {
  let reply: LiveReply;
  try {
    reply = { answer: answer(data) };
  } catch (error) {
    reply = { failure: messageOf(error) };
  }
  process.parentPort.postMessage(reply);
});
