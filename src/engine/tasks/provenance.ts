import type { Flag, Provenance } from '../experiment/provenance';
import type { Task } from '../experiment/task';
import { ENGINE_VERSION } from '../version';
import type { Checkpoint } from './job';

/** A longer continuation (N above a few thousand) would swell the project; such a point is run again from its seed. */
const LONGEST_CONTINUATION = 8000;

export function provenance(
  { method, seed }: Task,
  {
    trials,
    flags,
    limited,
    continuation,
  }: { trials: number; flags: Flag[]; limited: boolean; continuation?: Checkpoint },
): Provenance {
  return {
    method: method.kind,
    engine: ENGINE_VERSION,
    seed,
    trials,
    flags,
    ...(limited && method.kind === 'precision' && { limit: method.maxTrials }),
    ...(continuation !== undefined && continuation.length <= LONGEST_CONTINUATION && { continuation }),
  };
}

export function exactProvenance(task: Task): Provenance {
  return provenance(task, { trials: 0, flags: [], limited: false });
}
