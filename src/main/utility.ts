import { utilityProcess, type UtilityProcess } from 'electron';

/** Starts a module imported with `?modulePath`. It talks through `process.parentPort`. */
export function forkUtility(modulePath: string, serviceName: string): UtilityProcess {
  const child = utilityProcess.fork(modulePath, [], { serviceName });
  // Node would throw an unheard 'error' in the main process. 'exit' follows, and the owner deals with that.
  child.on('error', (type, location) => console.error(`${serviceName}: ${type} at ${location}`));
  return child;
}
