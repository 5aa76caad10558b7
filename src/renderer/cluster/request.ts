import { ref, shallowRef, type Ref } from 'vue';
import { messageOf } from '../../engine/errors';

export interface Request<Answer> {
  answer: Ref<Answer | undefined>;
  failure: Ref<string | undefined>;
  busy: Ref<boolean>;
  /** A call that gives null was cancelled, and leaves the last answer standing. */
  send(call: () => Promise<Answer | null>): Promise<void>;
  reset(): void;
}

/** A call whose outcome a dialog shows itself, since notices would appear behind it. */
export function useRequest<Answer>(): Request<Answer> {
  const answer = shallowRef<Answer>();
  const failure = ref<string>();
  const busy = ref(false);
  async function send(call: () => Promise<Answer | null>): Promise<void> {
    busy.value = true;
    failure.value = undefined;
    try {
      answer.value = (await call()) ?? answer.value;
    } catch (error) {
      failure.value = messageOf(error);
    } finally {
      busy.value = false;
    }
  }
  return { answer, failure, busy, send, reset: () => void (answer.value = failure.value = undefined) };
}
