import { InputError } from '../engine/errors';
import type { ExportJob } from '../figures/node/jobs';
import type { ExportReply } from './export-worker';
import workerPath from './export-worker?modulePath';
import { forkUtility } from './utility';

/** Carries out an export in a process of its own: a large one takes seconds, and must not hold up a run or the window. */
export function exportInBackground(job: ExportJob): Promise<Uint8Array> {
  const child = forkUtility(workerPath, 'Ringside export');
  return new Promise<Uint8Array>((resolve, reject) => {
    child.once('message', (reply: ExportReply) =>
      'bytes' in reply ? resolve(reply.bytes) : reject(new InputError(reply.failure)),
    );
    child.once('exit', () => reject(new Error('The export stopped unexpectedly. Try a lower resolution, or PDF.')));
    child.postMessage(job);
  }).finally(() => child.kill());
}
