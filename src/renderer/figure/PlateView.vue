<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import { enableRichText } from '../../figures/chart/rich-text';
import type { Panel } from '../../figures/description';
import { drawPlate, isWide, wideHeight } from '../../figures/plates/panel';
import RichText from '../components/RichText.vue';
import { usePalette } from '../theme/palette';
import { useFigureFonts } from './fonts';
import { FONT_SIZE } from './live-chart';
import { plotHeight } from './plot-height';
import { useWidth } from './use-width';

/** A panel without axes: snapshots, or the triangle. */
const props = defineProps<{ panel: Panel }>();

const canvas = useTemplateRef('canvas');
const width = useWidth(useTemplateRef('frame'));
const height = computed(() =>
  isWide(props.panel)
    ? Math.ceil(FONT_SIZE * wideHeight(props.panel, width.value / FONT_SIZE))
    : plotHeight(width.value),
);
const fontsReady = useFigureFonts();
const palette = usePalette();

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d');
  if (!context || !fontsReady.value || width.value <= 0) return;
  const box = { left: 0, top: 0, width: width.value, height: height.value };
  const { ink, surface } = palette.value;
  Object.assign(context.canvas, { width: box.width * devicePixelRatio, height: box.height * devicePixelRatio });
  context.scale(devicePixelRatio, devicePixelRatio);
  enableRichText(context);
  drawPlate({ context, em: FONT_SIZE, font: 'sans', ink, ground: surface }, props.panel, box);
});
</script>

<template>
  <figure ref="frame" class="plate" :data-panel="panel.id">
    <div :style="{ height: `${height}px` }">
      <canvas
        ref="canvas"
        role="img"
        :aria-label="isWide(panel) ? 'Snapshots of the population' : 'The shares of three strategies in a triangle'"
        :style="{ width: `${width}px`, height: `${height}px` }"
      />
    </div>
    <figcaption><RichText class="muted" :text="panel.caption" /></figcaption>
  </figure>
</template>

<style scoped>
.plate {
  position: relative;
  min-width: 0;
  margin: 0;
}

canvas {
  position: absolute;
}

figcaption {
  margin-top: 10px;
  font-size: 13px;
}
</style>
