import { JOBS, type Jobs } from './background-jobs';

self.onmessage = async ({ data }: MessageEvent<{ job: keyof Jobs; input: never }>) => {
  try {
    self.postMessage({ output: await JOBS[data.job](data.input) });
  } catch (error) {
    self.postMessage({ failure: error instanceof Error ? error.message : String(error) });
  }
};
