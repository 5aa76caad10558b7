<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { usePalette } from '../theme/palette';
import { useCanvas } from './canvas';
import type { Portrait } from './describe';
import { drawEdges, drawSites, place, traceSite } from './draw-sites';

const props = defineProps<{ portrait: Portrait }>();
const palette = usePalette();

useCanvas(useTemplateRef('canvas'), (context, extent) => {
  const { picture, levels, focus } = props.portrait;
  const { line, lineStrong, accent, defector } = palette.value;
  const placed = place(picture, extent);
  if (picture.kind === 'network') drawEdges(context, placed, lineStrong);
  drawSites(context, placed, levels ?? picture.x.map(() => 1), line, accent);
  if (focus === undefined) return;
  context.fillStyle = defector;
  context.beginPath();
  traceSite(context, placed, focus);
  context.fill();
});
</script>

<template>
  <div class="portrait">
    <canvas ref="canvas" role="img" :aria-label="`${portrait.title}: a picture of the sites`" />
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
