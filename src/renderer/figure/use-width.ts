import { ref, watch, type Ref } from 'vue';

function innerWidthOf(element: HTMLElement): number {
  const { paddingLeft, paddingRight } = getComputedStyle(element);
  return Math.floor(element.getBoundingClientRect().width - parseFloat(paddingLeft) - parseFloat(paddingRight)) || 0;
}

/** The width in whole pixels inside an element's padding, from when it is mounted and as it changes. */
export function useWidth(element: Readonly<Ref<HTMLElement | null>>): Ref<number> {
  const width = ref(0);
  watch(
    element,
    (target, _before, onCleanup) => {
      if (!target) return;
      const measure = (): number => (width.value = innerWidthOf(target));
      const observer = new ResizeObserver(() => requestAnimationFrame(measure));
      observer.observe(target);
      onCleanup(() => observer.disconnect());
      measure();
    },
    { flush: 'post' },
  );
  return width;
}
