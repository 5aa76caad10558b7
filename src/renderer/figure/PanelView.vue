<script setup lang="ts">
import { RotateCcw, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef, watchPostEffect } from 'vue';
import type { Panel } from '../../figures/description';
import { plainText } from '../../project/export/markup';
import IconButton from '../components/IconButton.vue';
import { usePalette } from '../theme/palette';
import { useFigureFonts } from './fonts';
import { LiveChart } from './live-chart';
import RichText from '../components/RichText.vue';
import { plotHeight } from './plot-height';
import { useWidth } from './use-width';

const props = defineProps<{ panel: Panel }>();

const ZOOM = 1.3;
const PAN_PIXELS = 40;

const canvas = useTemplateRef('canvas');
const width = useWidth(useTemplateRef('frame'));
const height = computed(() => plotHeight(width.value));
const fontsReady = useFigureFonts();
const palette = usePalette();
const zoomed = ref(false);
let chart: LiveChart | undefined;

onMounted(() => (chart = new LiveChart(canvas.value as HTMLCanvasElement, (state) => (zoomed.value = state))));
onBeforeUnmount(() => chart?.destroy());
watchPostEffect(() => {
  const { ink, surface } = palette.value;
  if (fontsReady.value && width.value > 0)
    chart?.show(props.panel, width.value, height.value, { ink, ground: surface });
});

const name = computed(() =>
  plainText(
    [
      props.panel.map && (props.panel.map.scale?.label ?? 'Strategies present'),
      props.panel.y.label,
      props.panel.x.label,
    ]
      .filter(Boolean)
      .join(' against '),
  ),
);

const KEYS: Record<string, () => void> = {
  '+': () => chart?.zoom(ZOOM),
  '=': () => chart?.zoom(ZOOM),
  '-': () => chart?.zoom(2 - ZOOM),
  '0': () => chart?.reset(),
  ArrowLeft: () => chart?.pan(PAN_PIXELS, 0),
  ArrowRight: () => chart?.pan(-PAN_PIXELS, 0),
  ArrowUp: () => chart?.pan(0, PAN_PIXELS),
  ArrowDown: () => chart?.pan(0, -PAN_PIXELS),
};

function onKey(event: KeyboardEvent): void {
  if (!Object.hasOwn(KEYS, event.key) || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  KEYS[event.key]();
}
</script>

<template>
  <figure ref="frame" class="panel" :data-panel="panel.id">
    <div :style="{ height: `${height}px` }">
      <canvas
        ref="canvas"
        role="img"
        tabindex="0"
        :aria-label="`${name}. Plus and minus zoom, arrows pan, 0 resets.`"
        @keydown="onKey"
        @dblclick="KEYS['0']"
      />
    </div>
    <figcaption>
      <RichText class="muted" :text="panel.caption" />
      <IconButton label="Zoom in (or Ctrl and scroll, or Shift and drag)" :icon="ZoomIn" @click="KEYS['+']" />
      <IconButton label="Zoom out" :icon="ZoomOut" @click="KEYS['-']" />
      <IconButton label="Reset the view" :icon="RotateCcw" :disabled="!zoomed" @click="KEYS['0']" />
    </figcaption>
  </figure>
</template>

<style scoped>
.panel {
  position: relative;
  min-width: 0;
  max-width: 720px;
  margin: 0;
}

canvas {
  position: absolute;
  cursor: crosshair;
}

figcaption {
  display: flex;
  align-items: flex-start;
  margin-top: 6px;
  font-size: 13px;
}

figcaption > span {
  flex: 1;
  padding: 4px 8px 0 0;
}
</style>
