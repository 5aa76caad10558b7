<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { NAME_SIZE, placeNames, placeWithNames } from '../../figures/site-names';
import { drawStructure, place } from '../../figures/sites';
import { usePalette } from '../theme/palette';
import { useCanvas } from './canvas';
import type { Portrait } from './describe';

const props = defineProps<{ portrait: Portrait; named?: boolean }>();
const palette = usePalette();

useCanvas(useTemplateRef('canvas'), (context, extent) => {
  const { line, lineStrong, accent, defector, ink, ground } = palette.value;
  const colours = { edge: lineStrong, faint: line, strong: accent, focus: defector };
  const { picture } = props.portrait;
  const names = props.named ? props.portrait.names : undefined;
  const placed = names ? placeWithNames(picture, extent) : place(picture, extent);
  drawStructure(context, placed, props.portrait, colours);
  if (!names) return;
  context.font = `${NAME_SIZE}px ${getComputedStyle(context.canvas).fontFamily}`;
  Object.assign(context, {
    textBaseline: 'middle',
    lineWidth: 3,
    lineJoin: 'round',
    fillStyle: ink,
    strokeStyle: ground,
  });
  for (const { text, left, top } of placeNames(placed, names, extent, (name) => context.measureText(name).width)) {
    context.strokeText(text, left, top + NAME_SIZE / 2);
    context.fillText(text, left, top + NAME_SIZE / 2);
  }
});
</script>

<template>
  <div class="portrait" :class="{ named }">
    <canvas
      ref="canvas"
      role="img"
      :aria-label="`${portrait.title}: a picture of the sites${named ? ` ${portrait.names?.join(', ')}` : ''}`"
      :style="named ? { height: `${Math.min(480, 220 + 5 * portrait.picture.x.length)}px` } : undefined"
    />
    <div>
      <p class="eyebrow">{{ portrait.title }}</p>
      <dl>
        <template v-for="[name, value] in portrait.facts" :key="name">
          <dt class="muted">{{ name }}</dt>
          <dd>{{ value }}</dd>
        </template>
      </dl>
    </div>
  </div>
</template>

<style scoped>
.portrait {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: center;
  gap: 4px 12px;
}

canvas {
  width: 128px;
  height: 128px;
}

.portrait:only-child canvas {
  width: 200px;
  height: 200px;
}

.portrait.named {
  width: 100%;
}

.portrait.named canvas {
  flex: 1 1 420px;
  width: 0;
}

dl {
  display: grid;
  grid-template-columns: auto auto;
  gap: 2px 12px;
  margin: 6px 0 0;
  font-size: 14px;
}

dd {
  margin: 0;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
  text-align: right;
}
</style>
