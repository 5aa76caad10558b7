import { onMounted, ref, type Ref } from 'vue';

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
