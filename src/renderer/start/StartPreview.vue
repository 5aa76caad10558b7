<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import type { Start } from '../../engine/course/start';
import { startText } from '../../engine/course/start-words';
import { strategyNames, type Game } from '../../engine/games';
import { gridOf, sizeOf, type Population } from '../../engine/model/model';
import { codeOf } from '../../engine/model/strategies';
import { coloursByCode } from '../../figures/palette';
import { drawEdges, drawKinds, place } from '../../figures/sites';
import { kindsOf } from '../live/kinds';
import { drawSheet } from '../live/pixels';
import { useBackground } from '../structure/background';
import { useCanvas } from '../structure/canvas';
import { latticePicture } from '../../figures/picture';
import { usePalette } from '../theme/palette';
import { exampleCodes } from './choices';

/** A start without a problem, on one population. */
const props = defineProps<{ start: Start; population: Population; game: Game }>();

/** A larger ring or lattice is shown by evenly spaced sites, and a larger network not at all. */
const [MOST_AROUND, MOST_ACROSS, MOST_SITES] = [360, 128, 30_000];
const palette = usePalette();
const kinds = computed(() => kindsOf(props.game, palette.value.surface));
const grid = computed(() => gridOf(props.population));
const isDrawn = computed(() => grid.value || sizeOf(props.population) <= MOST_SITES);

const layout = useBackground('pictureOf');
watch(
  () => props.population,
  (population) => {
    layout.clear();
    if (!grid.value && isDrawn.value) layout.start(population);
  },
  { immediate: true },
);

const picture = computed(() => {
  if (!grid.value) return layout.output.value;
  const { rows, columns } = grid.value;
  return rows > 1
    ? latticePicture(Math.min(rows, MOST_ACROSS), Math.min(rows, MOST_ACROSS))
    : latticePicture(1, Math.min(columns, MOST_AROUND));
});

/** The drawn site that stands for one of the population. */
function drawnSite(site: number, drawn: number): number {
  if (!grid.value) return site;
  const { rows, columns } = grid.value;
  const across = rows > 1 ? Math.sqrt(drawn) : drawn;
  const scaled = (index: number): number => Math.floor((index * across) / columns);
  return scaled(Math.floor(site / columns)) * across + scaled(site % columns);
}

useCanvas(useTemplateRef('canvas'), (context, extent) => {
  if (!picture.value) return;
  const { start, population } = props;
  const placed = place(picture.value, extent);
  const codes = exampleCodes(start, population, kinds.value.length);
  const shown = new Uint8Array(picture.value.x.length);
  codes.forEach((code, site) => (shown[drawnSite(site, shown.length)] = code));
  const colours = coloursByCode(kinds.value);
  if (picture.value.kind === 'network') drawEdges(context, placed, palette.value.lineStrong);
  if (picture.value.kind === 'grid' && !placed.tiled) drawSheet(context, placed, colours, shown);
  else drawKinds(context, placed, colours, (site) => shown[site]);
  if (start.kind !== 'mutant') return;
  // One site in thousands would not be seen.
  const site = drawnSite(codes.indexOf(codeOf(start.strategy)), shown.length);
  context.beginPath();
  context.arc(placed.xOf(site), placed.yOf(site), Math.max(4, placed.radius), 0, 2 * Math.PI);
  Object.assign(context, { fillStyle: kinds.value[start.strategy].colour }).fill();
  Object.assign(context, { strokeStyle: palette.value.surface, lineWidth: 1.5 }).stroke();
});
</script>

<template>
  <div v-if="isDrawn" class="start-preview">
    <canvas ref="canvas" role="img" :aria-label="`The start: ${startText(start, strategyNames(game))}`" />
    <p class="key muted">
      <span v-for="{ name, colour } in kinds" :key="name"><i :style="{ background: colour }" />{{ name }}</span>
    </p>
  </div>
</template>

<style scoped>
.start-preview {
  flex: none;
  width: 136px;
}

canvas {
  display: block;
  width: 136px;
  height: 136px;
}

.key {
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  gap: 0 10px;
  font-size: 13px;
  overflow-wrap: anywhere;
}

i {
  display: inline-block;
  width: 9px;
  height: 9px;
  margin-right: 4px;
  border-radius: 2px;
}
</style>
