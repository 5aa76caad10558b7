// For `node --import`. A run is told to stop after SLICES slices of work, and is killed at step STEP of the save that
// follows. Each slice prints a dot.
import { once } from 'node:events';
import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import { stepWorker } from './stepped-worker.mjs';

function stopAfter(last) {
  stepWorker(async (slices) => {
    process.stderr.write('·');
    if (slices !== last) return;
    process.kill(process.ppid, 'SIGTERM');
    await once(process, 'message');
  });
}

function dieAt(step) {
  // No timer fires, so there is no autosave, and the worker has as long as it needs to hand over.
  const { setTimeout } = globalThis;
  globalThis.setTimeout = (callback) => setTimeout(callback, 2 ** 31 - 1);
  let left = Infinity;
  process.once('SIGTERM', () => (left = step));
  for (const name of ['open', 'writeFile', 'rename', 'rm']) {
    const original = fs[name];
    fs[name] = async (...args) => {
      if (--left !== 0) return original(...args);
      if (name === 'writeFile') await original(args[0], '{ "torn', args[2]).catch(() => {});
      process.kill(process.pid, 'SIGKILL');
    };
  }
  syncBuiltinESMExports();
}

if (process.send) stopAfter(Number(process.env.SLICES));
else dieAt(Number(process.env.STEP));
