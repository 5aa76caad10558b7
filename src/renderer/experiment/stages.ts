import { onMounted, ref, type Ref } from 'vue';
import { countPoints } from '../../engine/experiment/validate';
import type { Experiment } from '../../project/project';

/** Going through more points than this holds up a frame for long enough to be felt. */
const MANY_POINTS = 5000;

export function areLarge(experiments: Experiment[]): boolean {
  return experiments.reduce((sum, { design }) => sum + countPoints(design), 0) > MANY_POINTS;
}

export function nextPaint(): Promise<void> {
  return new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
}

/** Counts up to `last`, one step for each frame painted, so that slow parts of a view appear in turn. */
export function useStages(last: number, isSlow: boolean): Ref<number> {
  const stage = ref(isSlow ? 0 : last);
  onMounted(async () => {
    while (stage.value < last) {
      await nextPaint();
      stage.value++;
    }
  });
  return stage;
}
