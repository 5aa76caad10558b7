import { computed, type ComputedRef } from 'vue';
import { describeFigure } from '../../figures/describe';
import type { Figure } from '../../figures/description';
import type { Experiment, Project } from '../../project/project';

/** An experiment's figure. It stays the same object while only experiments that it does not draw change. */
export function useFigure(experiment: () => Experiment, project: () => Project): ComputedRef<Figure> {
  const networks = computed(() => project().networks);
  const drawn = computed((before?: Experiment[]) => {
    const own = experiment();
    const now = [own, ...project().experiments.filter(({ id }) => own.figure.overlays.includes(id))];
    return before?.length === now.length && now.every((one, index) => one === before[index]) ? before : now;
  });
  return computed(() => {
    const [own, ...overlays] = drawn.value;
    return describeFigure(own, { experiments: overlays, networks: networks.value });
  });
}
