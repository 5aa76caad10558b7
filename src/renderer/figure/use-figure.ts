import { onScopeDispose, shallowRef, watch, type ShallowRef } from 'vue';
import { describeFigure } from '../../figures/describe';
import type { Figure } from '../../figures/description';
import type { Experiment, Project } from '../../project/project';

/** After working on a figure, the page rests this many times as long before it does so again. */
const REST = 8;

/** An experiment's figure, kept up with its results as fast as leaves the window responsive. */
export function useFigure(experiment: () => Experiment, project: () => Project): ShallowRef<Figure> {
  let notBefore = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function describe(): Figure {
    const start = performance.now();
    const described = describeFigure(experiment(), project());
    // Drawing follows in this same task, and counts too.
    setTimeout(() => (notBefore = performance.now() + REST * (performance.now() - start)));
    return described;
  }

  const figure = shallowRef(describe());
  const overlays = (): Experiment[] =>
    project().experiments.filter(({ id }) => experiment().figure.overlays.includes(id));
  let drawn = [experiment(), ...overlays()];
  watch([experiment, project], () => {
    const [before, now] = [drawn, [experiment(), ...overlays()]];
    drawn = now;
    if (now.length === before.length && now.every((one, index) => one === before[index])) return;
    clearTimeout(timer);
    const isEdit = now[0].id !== before[0].id || JSON.stringify(now[0].figure) !== JSON.stringify(before[0].figure);
    if (isEdit) figure.value = describe();
    else timer = setTimeout(() => (figure.value = describe()), notBefore - performance.now());
  });
  onScopeDispose(() => clearTimeout(timer));
  return figure;
}
