// Loaded into a worker before its own code, so that a test counts slices of work and not seconds.
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers/promises';

/** Makes a worker report a checkpoint after every slice, and wait for `between(slices so far)` before the next. */
export function stepWorker(between) {
  let now = 0;
  let slices = 0;
  performance.now = () => (now += 60_000);
  const { setImmediate } = timers;
  timers.setImmediate = async () => {
    await between(++slices);
    await setImmediate();
  };
  syncBuiltinESMExports();
}
