import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { secondsOn, type Forecast, type Times } from '../../project/forecast/estimate';
import { useForecasts } from './forecasts';
import { useNotices } from './notices';
import { usePreferences } from './preferences';
import { useProject } from './project';

/** A run this long is started only after asking. */
export const MANY_HOURS = 3 * 3600;
/** The formulas can be this far out, so a run that they put above it is piloted before it is judged. */
const WORTH_A_PILOT = MANY_HOURS / 10;

interface Question {
  seconds: number;
  limited: boolean;
  answer(start: boolean): void;
}

/** Starting experiments, from wherever in the window it is asked for. */
export const useRuns = defineStore('runs', () => {
  const [open, forecasts, preferences, notices] = [useProject(), useForecasts(), usePreferences(), useNotices()];
  const question = shallowRef<Question>();

  async function forecastOf(id: string): Promise<Forecast | null> {
    const experiment = open.project.experiments.find((each) => each.id === id);
    if (!experiment) return null;
    const { design, results } = experiment;
    const known = forecasts.atOnce(id, design, results);
    if (known && (known.isPiloted || secondsOn(preferences.workers, known) < WORTH_A_PILOT)) return known;
    notices.notify('Working out how long this will take. The run starts in a few seconds.', { tone: 'info' });
    return (await forecasts.piloted(id, design, results)) ?? known ?? null;
  }

  async function isWanted(seconds: number, limited: boolean): Promise<boolean> {
    if (seconds < MANY_HOURS) return true;
    question.value?.answer(false);
    const start = await new Promise<boolean>((answer) => (question.value = { seconds, limited, answer }));
    question.value = undefined;
    return start;
  }

  /** `known` has the times of experiments that need no forecast, by id. */
  async function start(ids: string[], known: Record<string, Times> = {}): Promise<void> {
    const seconds: Record<string, number> = {};
    let [whole, limited] = [0, false];
    for (const id of ids) {
      const times = known[id] ? { ...known[id], limited: false } : await forecastOf(id);
      if (!times) continue;
      seconds[id] = times.seconds;
      whole += secondsOn(preferences.workers, times);
      limited ||= times.limited;
    }
    if (await isWanted(whole, limited)) await window.ringside.project.apply({ type: 'run', ids, seconds });
  }

  return { question, start };
});
