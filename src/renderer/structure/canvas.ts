import { shallowRef, watchEffect, watchPostEffect, type ShallowRef } from 'vue';

export interface Extent {
  width: number;
  height: number;
}

/** Keeps a canvas sharp at its CSS size, and redraws it whenever that or anything that `draw` reads has changed. */
export function useCanvas(
  canvas: Readonly<ShallowRef<HTMLCanvasElement | null>>,
  draw: (context: CanvasRenderingContext2D, extent: Extent) => void,
): Readonly<ShallowRef<Extent>> {
  const extent = shallowRef<Extent>({ width: 0, height: 0 });
  watchEffect((onCleanup) => {
    if (!canvas.value) return;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      extent.value = { width: contentRect.width, height: contentRect.height };
    });
    observer.observe(canvas.value);
    onCleanup(() => observer.disconnect());
  });
  watchPostEffect(() => {
    const { width, height } = extent.value;
    const context = canvas.value?.getContext('2d');
    if (!context || width < 1 || height < 1) return;
    const pixels = { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) };
    if (context.canvas.width !== pixels.width || context.canvas.height !== pixels.height)
      Object.assign(context.canvas, pixels);
    context.reset();
    context.scale(devicePixelRatio, devicePixelRatio);
    draw(context, extent.value);
  });
  return extent;
}
