import { onScopeDispose, ref, shallowRef, type Ref, type ShallowRef } from 'vue';
import type { Jobs } from './background-jobs';
import BackgroundWorker from './background.worker?worker';

export interface Background<Job extends keyof Jobs> {
  /** Stays while the next is being worked out. */
  output: ShallowRef<Awaited<ReturnType<Jobs[Job]>> | undefined>;
  failure: Ref<string | undefined>;
  busy: Ref<boolean>;
  /** Abandons any work under way. The input must be plain data, not a Vue proxy. */
  start: (input: Parameters<Jobs[Job]>[0]) => void;
  clear: () => void;
}

/** Runs one kind of job in a Web Worker. */
export function useBackground<Job extends keyof Jobs>(job: Job): Background<Job> {
  const output: Background<Job>['output'] = shallowRef();
  const failure = ref<string>();
  const busy = ref(false);
  let worker: Worker | undefined;

  function stop(): void {
    worker?.terminate();
    worker = undefined;
    busy.value = false;
  }

  function finish(reply: { output?: typeof output.value; failure?: string }): void {
    output.value = reply.output;
    failure.value = reply.failure;
    busy.value = false;
  }

  function clear(): void {
    stop();
    finish({});
  }

  function start(input: unknown): void {
    if (busy.value) stop();
    worker ??= new BackgroundWorker();
    worker.onmessage = ({ data }) => finish(data);
    worker.onerror = () => {
      stop();
      finish({ failure: 'The work was interrupted, perhaps for lack of memory. Try a smaller network.' });
    };
    busy.value = true;
    worker.postMessage({ job, input });
  }

  onScopeDispose(stop);
  return { output, failure, busy, start, clear };
}
