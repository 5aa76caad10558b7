// Started in place of the app's worker, whose path it is given. It does one slice of work, reports it, and stands still.
import { pathToFileURL } from 'node:url';
import { stepWorker } from './stepped-worker.mjs';

stepWorker(() => new Promise(() => {}));
await import(pathToFileURL(process.argv.at(-1)).href);
