import { serveTasks } from '../project/runner/serve';

serveTasks({
  post: (report) => process.parentPort.postMessage(report),
  onMessage: (listener) => process.parentPort.on('message', ({ data }) => listener(data)),
});
