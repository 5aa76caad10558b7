import { ref, watch, type Ref } from 'vue';

/** An element's width in whole pixels, as it changes. */
export function useWidth(element: Readonly<Ref<HTMLElement | null>>): Ref<number> {
  const width = ref(0);
  watch(element, (target, _before, onCleanup) => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      requestAnimationFrame(() => (width.value = Math.floor(contentRect.width))),
    );
    if (target) observer.observe(target);
    onCleanup(() => observer.disconnect());
  });
  return width;
}
