import { defineStore } from 'pinia';
import { ref } from 'vue';
import type { Results } from '../../engine/experiment/result';
import { infinityAsText, type Design } from '../../engine/experiment/schema';
import { countPoints } from '../../engine/experiment/validate';
import { estimateOf, slowedBy, type Forecast } from '../../project/forecast/estimate';
import { useProject } from './project';

/** Going through more points than this takes long enough to be felt between two keystrokes. */
const ESTIMATED_AT_ONCE = 200;

/** How long work will take on this computer. */
export const useForecasts = defineStore('forecasts', () => {
  const open = useProject();
  const api = window.ringside.forecasts;
  /** This computer's time over that of the formulas; 1 until it has been measured. */
  const slowness = ref(1);
  let measuring: Promise<void> | undefined;
  /** The latest pilot, which Run takes over from the form. */
  let latest: { name: string; answer: Promise<Forecast | null>; forecast?: Forecast } | undefined;

  function measure(): void {
    measuring ??= api.slowness().then((measured) => {
      if (measured) slowness.value = measured;
      else measuring = undefined;
    });
  }

  const nameOf = (id: string, design: Design, results: Results): string =>
    JSON.stringify([id, design, Object.keys(results).length], infinityAsText);

  /** What is known without waiting: a pilot that has ended, or else the formulas, if there are few points. */
  function atOnce(id: string, design: Design, results: Results): Forecast | undefined {
    if (latest?.forecast?.isPiloted && latest.name === nameOf(id, design, results)) return latest.forecast;
    if (countPoints(design) > ESTIMATED_AT_ONCE) return undefined;
    return { ...slowedBy(slowness.value, estimateOf(design, open.project.networks, results)), isPiloted: false };
  }

  /** In some seconds. Null if there is none to be had, which must never hold up a run. */
  async function piloted(id: string, design: Design, results: Results): Promise<Forecast | null> {
    const name = nameOf(id, design, results);
    if (latest?.name !== name) latest = { name, answer: api.forecast(id, design).catch(() => null) };
    const asked = latest;
    const forecast = await asked.answer;
    if (forecast?.isPiloted) {
      asked.forecast = forecast;
      measure();
    } else if (latest === asked) latest = undefined;
    return forecast;
  }

  return { slowness, measure, atOnce, piloted };
});
