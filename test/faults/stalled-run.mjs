// For `node --import`. Each worker of a run does one slice of work, reports it, and stands still until it is suspended.
import { once } from 'node:events';
import { stepWorker } from './stepped-worker.mjs';

if (process.send) {
  stepWorker(() => {
    console.error('A worker stands still.');
    return once(process, 'message');
  });
}
