<script setup lang="ts">
import { computed, onScopeDispose, shallowRef, useTemplateRef, watch } from 'vue';
import type { ContestSummary } from '../../engine/live/population';
import { codeOf } from '../../engine/model/strategies';
import { coloursByCode } from '../../figures/palette';
import {
  drawEdges,
  drawKinds,
  drawSites,
  place,
  siteAt,
  traceSite,
  type Picture,
  type Placed,
} from '../../figures/sites';
import { useCanvas } from '../structure/canvas';
import { usePalette } from '../theme/palette';
import type { Kind } from './kinds';
import { drawSheet, MOST_TILES } from './pixels';

const props = defineProps<{
  picture: Picture;
  sites: Uint8Array;
  selected?: number;
  contest?: ContestSummary;
  painting: boolean;
  kinds: Kind[];
  /** The strategy that painting gives, where there are more than two. */
  brush: number;
}>();
const emit = defineEmits<{ select: [site: number | undefined]; paint: [site: number, code: number] }>();

const FADE_MS = 90;
const MOST_FADED_SITES = 1000;
const palette = usePalette();
const stillness = matchMedia('(prefers-reduced-motion: reduce)');

const isPair = computed(() => props.kinds.length === 2);

/** Between two strategies, each site's colour on its way to its own, so that fast play shimmers instead of flashing. */
const levels = shallowRef<ArrayLike<number>>(props.sites);
let frame = 0;
function fade(since: number): void {
  frame = requestAnimationFrame((now) => {
    const step = Math.max(0, now - since) / FADE_MS;
    const before = levels.value;
    const next = Float32Array.from(
      props.sites,
      (goal, site) => before[site] + Math.max(-step, Math.min(step, goal - before[site])),
    );
    levels.value = next;
    frame = 0;
    if (next.some((level, site) => level !== props.sites[site])) fade(now);
  });
}
watch(
  () => props.sites,
  (sites) => {
    const fades = isPair.value && sites.length <= MOST_FADED_SITES && !stillness.matches;
    if (!fades || sites.length !== levels.value.length || Array.from(levels.value).some((level) => level > 1))
      levels.value = sites;
    else if (frame === 0) fade(performance.now() - 16);
  },
);
onScopeDispose(() => cancelAnimationFrame(frame));

/** A line from each competitor, as wide as its chance. On a ring they bow inward to stay clear of the sites. */
function drawContest(
  context: CanvasRenderingContext2D,
  { xOf, yOf, centre, reach }: Placed,
  contest: ContestSummary,
): void {
  const [x, y] = [xOf(contest.player.site), yOf(contest.player.site)];
  context.save();
  context.lineCap = 'round';
  for (const { site, strategy, chance } of contest.competitors.toReversed()) {
    const [middleX, middleY] = [(x + xOf(site)) / 2, (y + yOf(site)) / 2];
    const bow =
      props.picture.kind === 'ring' ? Math.min(1, 0.42 + Math.hypot(x - xOf(site), y - yOf(site)) / reach) : 0;
    context.strokeStyle = props.kinds[strategy].colour;
    context.globalAlpha = Math.min(0.9, 0.15 + 3 * Math.sqrt(chance));
    context.lineWidth = 0.4 + 7 * Math.sqrt(chance);
    context.beginPath();
    context.moveTo(xOf(site), yOf(site));
    context.quadraticCurveTo(middleX + bow * (centre[0] - middleX), middleY + bow * (centre[1] - middleY), x, y);
    context.stroke();
  }
  context.restore();
}

function markSite(context: CanvasRenderingContext2D, placed: Placed, site: number): void {
  context.beginPath();
  if (placed.radius < 3) context.arc(placed.xOf(site), placed.yOf(site), 6, 0, 2 * Math.PI);
  else traceSite(context, placed, site);
  Object.assign(context, { strokeStyle: palette.value.surface, lineWidth: 5, lineJoin: 'round' }).stroke();
  Object.assign(context, { strokeStyle: palette.value.ink, lineWidth: 2 }).stroke();
}

/** On a torus lines would hide the sites, so each competitor gets a dot with the area of its chance. */
function dotCompetitors(
  context: CanvasRenderingContext2D,
  { xOf, yOf, radius }: Placed,
  { competitors }: ContestSummary,
): void {
  context.fillStyle = palette.value.surface;
  for (const { site, chance } of competitors) {
    context.beginPath();
    context.arc(xOf(site), yOf(site), 0.6 * radius * Math.sqrt(chance / competitors[0].chance), 0, 2 * Math.PI);
    context.fill();
  }
}

const extent = useCanvas(useTemplateRef('canvas'), (context) => {
  const { picture, contest, selected } = props;
  const { lineStrong } = palette.value;
  const colours = coloursByCode(props.kinds);
  if (levels.value.length !== picture.x.length) return;
  if (picture.kind !== 'grid') drawEdges(context, placed.value, lineStrong);
  if (contest && picture.kind !== 'grid') drawContest(context, placed.value, contest);
  if (picture.kind === 'grid' && props.sites.length > MOST_TILES)
    drawSheet(context, placed.value, colours, props.sites);
  else if (isPair.value) drawSites(context, placed.value, levels.value, colours[0], colours[1]);
  else drawKinds(context, placed.value, colours, (site) => props.sites[site]);
  if (contest && picture.kind === 'grid') dotCompetitors(context, placed.value, contest);
  if (selected !== undefined) markSite(context, placed.value, selected);
});
const placed = computed<Placed>(() => place(props.picture, extent.value));

/** Of two strategies, a stroke paints the opposite of the site where it began. */
const paintFor = (site: number): number => (isPair.value ? 1 - props.sites[site] : codeOf(props.brush));
let stroke: { code: number; x: number; y: number } | undefined;

function onPointerDown({ offsetX: x, offsetY: y, pointerId, target }: PointerEvent): void {
  const site = siteAt(placed.value, x, y);
  if (!props.painting) return emit('select', site);
  if (site === undefined) return;
  (target as HTMLElement).setPointerCapture(pointerId);
  stroke = { code: paintFor(site), x, y };
  emit('paint', site, stroke.code);
}

function onPointerMove({ offsetX: x, offsetY: y }: PointerEvent): void {
  if (!stroke) return;
  const pixels = Math.ceil(Math.hypot(x - stroke.x, y - stroke.y));
  for (let pixel = 1; pixel <= pixels; pixel++) {
    const site = siteAt(
      placed.value,
      stroke.x + ((x - stroke.x) * pixel) / pixels,
      stroke.y + ((y - stroke.y) * pixel) / pixels,
    );
    if (site !== undefined) emit('paint', site, stroke.code);
  }
  stroke = { ...stroke, x, y };
}

function onKey(event: KeyboardEvent): void {
  const { sites, selected, picture } = props;
  const row = picture.kind === 'grid' ? Math.sqrt(sites.length) : 1;
  const move = { ArrowRight: 1, ArrowLeft: -1, ArrowDown: row, ArrowUp: -row }[event.key];
  if (move) emit('select', selected === undefined ? 0 : (selected + move + sites.length) % sites.length);
  else if (event.key === 'Enter' && selected !== undefined) emit('paint', selected, paintFor(selected));
  else if (event.key === 'Escape') emit('select', undefined);
  else return;
  event.preventDefault();
}
</script>

<template>
  <canvas
    ref="canvas"
    :class="{ painting }"
    tabindex="0"
    role="application"
    :aria-label="`The population. Arrow keys select a site, and Enter ${isPair ? 'flips' : 'paints'} it.`"
    @pointerdown="onPointerDown"
    @pointermove="onPointerMove"
    @lostpointercapture="stroke = undefined"
    @keydown="onKey"
  />
</template>

<style scoped>
canvas {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  border-radius: 6px;
  outline-width: 1px;
  cursor: pointer;
  touch-action: none;
}

.painting {
  cursor: crosshair;
}
</style>
