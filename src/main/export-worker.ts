import { messageOf } from '../engine/errors';
import { runExportJob, type ExportJob } from '../figures/node/jobs';

export type ExportReply = { bytes: Uint8Array } | { failure: string };

process.parentPort.once('message', async ({ data }: { data: ExportJob }) => {
  const reply: ExportReply = await runExportJob(data).then(
    (bytes) => ({ bytes }),
    (error: unknown) => ({ failure: messageOf(error) }),
  );
  process.parentPort.postMessage(reply);
});
