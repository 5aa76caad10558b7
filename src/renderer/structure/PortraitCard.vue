<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { drawStructure, place } from '../../figures/sites';
import { usePalette } from '../theme/palette';
import { useCanvas } from './canvas';
import type { Portrait } from './describe';

const props = defineProps<{ portrait: Portrait }>();
const palette = usePalette();

useCanvas(useTemplateRef('canvas'), (context, extent) => {
  const { line, lineStrong, accent, defector } = palette.value;
  const colours = { edge: lineStrong, faint: line, strong: accent, focus: defector };
  drawStructure(context, place(props.portrait.picture, extent), props.portrait, colours);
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
