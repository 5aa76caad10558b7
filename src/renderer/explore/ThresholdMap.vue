<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import { formatValue } from '../../project/input/numbers';
import RichText from '../components/RichText.vue';
import { LARGEST_EXPONENT } from './explore';
import { BAND_COLOURS, BAND_WIDTH, exponentAt, NEVER_COLOUR, paintMap, placeOf } from './map-picture';

const props = defineProps<{ map: number[][] }>();
const alpha = defineModel<number>('alpha', { required: true });
const beta = defineModel<number>('beta', { required: true });

const PIXELS = 800;
const TICKS = [...Array(LARGEST_EXPONENT + 1).keys(), Infinity];
const SCALE_TICKS = [0, 2, 4, 6, 8, 10];

const canvas = useTemplateRef('canvas');
watchPostEffect(() => canvas.value?.getContext('2d')?.putImageData(paintMap(props.map, PIXELS), 0, 0));

const percent = (exponent: number): string => `${100 * placeOf(exponent)}%`;

function pick(event: PointerEvent): void {
  if (event.buttons !== 1 || !canvas.value) return;
  canvas.value.setPointerCapture(event.pointerId);
  const { left, bottom, width, height } = canvas.value.getBoundingClientRect();
  alpha.value = exponentAt((event.clientX - left) / width);
  beta.value = exponentAt((bottom - event.clientY) / height);
}
</script>

<template>
  <div class="threshold-map">
    <div class="y-title">Competition exponent <RichText text="β" symbol /></div>
    <div class="plot">
      <canvas
        ref="canvas"
        :width="PIXELS"
        :height="PIXELS"
        role="img"
        aria-label="Map of the threshold over both exponents. The sliders move its marker."
        @pointerdown="pick"
        @pointermove="pick"
      />
      <template v-for="tick in TICKS" :key="tick">
        <span class="tick x" :style="{ left: percent(tick) }" aria-hidden="true">{{ formatValue(tick) }}</span>
        <span class="tick y" :style="{ bottom: percent(tick) }" aria-hidden="true">{{ formatValue(tick) }}</span>
      </template>
      <span class="marker" :style="{ left: percent(alpha), bottom: percent(beta) }" />
    </div>
    <div class="key" aria-hidden="true">
      <RichText text="c_th" symbol />
      <div class="scale">
        <span v-for="colour in BAND_COLOURS" :key="colour" class="band" :style="{ background: colour }" />
        <span v-for="band in SCALE_TICKS" :key="band" class="tick level" :style="{ bottom: `${10 * band}%` }">
          {{ Number((band * BAND_WIDTH).toFixed(1)) }}
        </span>
      </div>
      <div class="never"><span :style="{ background: NEVER_COLOUR }" />none</div>
    </div>
    <div class="x-title">Interaction exponent <RichText text="α" symbol /></div>
  </div>
</template>

<style scoped>
.threshold-map {
  display: grid;
  grid-template-columns: 42px minmax(0, clamp(220px, 100vh - 300px, 760px)) 66px;
  justify-content: center;
  font-size: 14px;
}

.y-title {
  justify-self: start;
  text-align: center;
  writing-mode: vertical-rl;
  rotate: 180deg;
}

.x-title {
  grid-column: 2;
  padding-top: 22px;
  text-align: center;
}

.plot {
  position: relative;
  aspect-ratio: 1;
}

canvas {
  display: block;
  width: 100%;
  cursor: crosshair;
  touch-action: none;
}

.tick {
  position: absolute;
  color: var(--ink-soft);
  font-size: 13px;
  translate: 0 50%;
}

.tick.x {
  top: calc(100% + 2px);
  translate: -50% 0;
}

.tick.y {
  right: calc(100% + 6px);
}

.tick.level {
  left: calc(100% + 5px);
}

.marker {
  position: absolute;
  width: 16px;
  height: 16px;
  border: 3px solid #fff;
  border-radius: 50%;
  box-shadow:
    0 0 0 1.5px #111,
    inset 0 0 0 1.5px #111;
  translate: -50% 50%;
  pointer-events: none;
}

.key {
  display: grid;
  grid-template-rows: auto 1fr auto;
  gap: 10px;
  padding-left: 16px;
}

.scale {
  position: relative;
  display: flex;
  flex-direction: column-reverse;
  width: 14px;
}

.band {
  flex: 1;
}

.never {
  display: flex;
  align-items: center;
  gap: 5px;
  color: var(--ink-soft);
  font-size: 13px;
}

.never span {
  flex: none;
  width: 14px;
  height: 18px;
}
</style>
