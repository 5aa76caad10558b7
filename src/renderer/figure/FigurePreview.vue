<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import { drawFigure, sizeInUnits } from '../../figures/chart/draw';
import type { Figure } from '../../figures/description';
import { useFigureFonts } from './fonts';
import { fittedHeight } from './plot-height';
import { useWidth } from './use-width';

const props = withDefaults(defineProps<{ figure: Figure; maxHeight?: number }>(), { maxHeight: 440 });

const MAX_PIXELS_PER_MM = 7;

const canvas = useTemplateRef('canvas');
const room = useWidth(useTemplateRef('desk'));
const fontsReady = useFigureFonts();
const scale = computed(() =>
  Math.min(room.value / props.figure.width, fittedHeight(props.maxHeight) / props.figure.height, MAX_PIXELS_PER_MM),
);

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d');
  if (!context || !fontsReady.value || scale.value <= 0) return;
  const { figure } = props;
  // Twice the screen's pixels, so that hairlines show at their true weight.
  const [width, height] = [figure.width, figure.height].map((size) =>
    Math.round(2 * devicePixelRatio * scale.value * size),
  );
  Object.assign(context.canvas, { width, height });
  const [across, down] = sizeInUnits(figure);
  context.scale(width / across, height / down);
  drawFigure(context, figure);
});
</script>

<template>
  <div ref="desk" class="desk">
    <canvas
      ref="canvas"
      role="img"
      aria-label="The figure as it will be exported"
      :style="{ width: `${scale * figure.width}px`, height: `${scale * figure.height}px` }"
    />
  </div>
</template>

<style scoped>
.desk {
  display: flex;
  justify-content: center;
  padding: 16px;
  overflow: hidden;
  border-radius: var(--radius);
  background: var(--sunken);
}

canvas {
  flex: none;
  outline: 8px solid #fff;
  background: #fff;
}
</style>
