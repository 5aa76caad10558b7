import { setTimeout as sleep } from 'node:timers/promises';
import { isHeld } from './errors';

/** Virus scanners and sync clients hold a file for up to a minute. A longer hold is something else. */
export const LASTING_HOLD_MS = 90_000;
/** How long someone who is watching can be kept waiting without a word. */
export const BRIEF_HOLD_MS = 10_000;

/** Tries again for up to `limitMs` while another program holds the file, and as long as `mayWait` agrees. */
export async function whileHeld<Outcome>(
  limitMs: number,
  attempt: () => Promise<Outcome>,
  mayWait: () => boolean = () => true,
): Promise<Outcome> {
  const deadline = performance.now() + limitMs;
  for (let pause = 50; ; pause = Math.min(2 * pause, 1000)) {
    try {
      return await attempt();
    } catch (error) {
      if (!isHeld(error) || performance.now() + pause > deadline || !mayWait()) throw error;
      await sleep(pause);
    }
  }
}
