import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { messageOf } from '../../engine/errors';
import type { MenuItem } from '../components/option';

export interface Notice {
  text: string;
  tone: 'info' | 'success' | 'warning' | 'danger';
  action?: MenuItem;
}

const SHOWN_AT_ONCE = 3;
const SHOWN_MS = 5000;
const SHOWN_WITH_ACTION_MS = 15000;

/** Short messages in the corner of the window. Errors stay until they are dismissed. */
export const useNotices = defineStore('notices', () => {
  const shown = shallowRef<Notice[]>([]);

  function dismiss(notice: Notice): void {
    shown.value = shown.value.filter((other) => other !== notice);
  }

  function notify(text: string, { tone = 'success', action }: Partial<Omit<Notice, 'text'>> = {}): void {
    const notice = { text, tone, action };
    shown.value = [...shown.value.filter((other) => other.text !== text), notice].slice(-SHOWN_AT_ONCE);
    if (tone !== 'danger') setTimeout(() => dismiss(notice), action ? SHOWN_WITH_ACTION_MS : SHOWN_MS);
  }

  /** Gives the outcome of `work`, or shows why it failed and gives undefined. */
  async function attempt<Outcome>(work: () => Outcome | Promise<Outcome>): Promise<Outcome | undefined> {
    try {
      return await work();
    } catch (error) {
      notify(messageOf(error), { tone: 'danger' });
      return undefined;
    }
  }

  return { shown, notify, dismiss, attempt };
});
