import { ref } from 'vue';
import type { Population } from '../../engine/model/model';
import { delegateSlowTheory, type Theory } from '../../engine/theory/theory';
import TheoryWorker from './theory.worker?worker';

/** Answers that come this close together are drawn together. */
const GATHER_MS = 400;

/** Rises when theory for large populations has arrived. Whatever asked for it in a `computed` follows by itself. */
export const theoryArrivals = ref(0);
/** Whether some theory is still being worked out. */
export const theoryPending = ref(false);

const answers = new Map<string, Theory>();
const waiting = new Map<string, { population: Population; mu: number }>();
let worker: Worker | undefined;
let announcement: number | undefined;

function announce(): void {
  announcement = undefined;
  theoryPending.value = waiting.size > 0;
  theoryArrivals.value++;
}

function askNext(): void {
  const [next] = waiting;
  if (!next) {
    // Its tables for a million sites are worth giving back.
    worker?.terminate();
    worker = undefined;
    return;
  }
  const [key, question] = next;
  const settle = (theory: Theory): void => {
    answers.set(key, theory);
    waiting.delete(key);
    announcement ??= window.setTimeout(announce, GATHER_MS);
    askNext();
  };
  worker ??= new TheoryWorker();
  worker.onmessage = ({ data }: MessageEvent<Theory>) => settle(data);
  worker.onerror = () => settle({});
  worker.postMessage(question);
}

/** From now on, theory that would freeze the window is worked out in a Web Worker. */
export function useBackgroundTheory(): void {
  delegateSlowTheory((key, population, mu) => {
    if (answers.has(key)) return answers.get(key);
    void theoryArrivals.value;
    waiting.set(key, { population, mu });
    if (!worker) {
      askNext();
      queueMicrotask(() => (theoryPending.value = true));
    }
    return undefined;
  });
}
