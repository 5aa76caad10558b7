<script setup lang="ts" generic="Row">
import { computed, ref } from 'vue';
import type { TableColumn } from '../../project/export/tables';
import RichText from './RichText.vue';
import VirtualRow from './VirtualRow.vue';

/** Draws only the rows in view, so its cost does not depend on their number. A row with a hint is tinted. */
const props = defineProps<{
  label: string;
  rows: readonly Row[];
  columns: readonly TableColumn<Row>[];
}>();

const ROW_HEIGHT = 30;
const ROWS_IN_VIEW = 14;
const SPARE_ROWS = 6;
const DRAWN = ROWS_IN_VIEW + 2 * SPARE_ROWS;
const SAMPLED_ROWS = 60;
const WIDEST_CHARACTERS = 90;
const ROOM_FOR_A_WARNING = 18;
/** In `ch`, the width of a digit. */
const CHARACTER_WIDTH = 0.88;
const CELL_PADDING = 3.5;

const scrolled = ref(0);
const first = computed(() => Math.max(0, Math.min(scrolled.value - SPARE_ROWS, props.rows.length - DRAWN)));
const drawn = computed(() => props.rows.slice(first.value, first.value + DRAWN));

/** From rows throughout the table, so that columns hold still while it scrolls. */
const widths = computed(() => {
  const stride = Math.ceil(props.rows.length / SAMPLED_ROWS);
  const sample = props.rows.filter((row, index) => index % stride === 0);
  return props.columns.map((column) => {
    const longest = Math.max(column.title.length, ...sample.map((row) => column.text(row).length));
    const characters = column.align === 'left' ? Math.max(longest, ROOM_FOR_A_WARNING) : longest;
    return CHARACTER_WIDTH * Math.min(characters, WIDEST_CHARACTERS) + CELL_PADDING;
  });
});

function onScroll({ target }: Event): void {
  scrolled.value = Math.floor((target as HTMLElement).scrollTop / ROW_HEIGHT);
}

/** The browser would glide there, through every row on the way. */
function jumpTo({ currentTarget }: Event, row: number): void {
  (currentTarget as HTMLElement).scrollTop = row * ROW_HEIGHT;
}
</script>

<template>
  <div
    class="virtual-table"
    role="region"
    tabindex="0"
    :aria-label="label"
    :style="{ '--row': `${ROW_HEIGHT}px`, maxHeight: `${ROWS_IN_VIEW * ROW_HEIGHT}px` }"
    @scroll.passive="onScroll"
    @keydown.home.prevent="jumpTo($event, 0)"
    @keydown.end.prevent="jumpTo($event, rows.length)"
  >
    <div :style="{ height: `${(rows.length + 1) * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }">
      <table :aria-label="label" :aria-rowcount="rows.length + 1">
        <thead>
          <tr aria-rowindex="1">
            <th
              v-for="(column, index) in columns"
              :key="index"
              scope="col"
              :class="column.align"
              :style="{ width: `${widths[index]}ch` }"
            >
              <RichText :text="column.title" />
            </th>
          </tr>
        </thead>
        <tbody>
          <VirtualRow
            v-for="(row, offset) in drawn"
            :key="first + offset"
            :row
            :columns
            :aria-rowindex="first + offset + 2"
          />
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped>
.virtual-table {
  overflow: auto;
  overflow-anchor: none;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--surface);
  font-size: 14px;
  font-variant-numeric: tabular-nums;
}

table {
  width: 100%;
  border-spacing: 0;
  table-layout: fixed;
}

th,
tbody :deep(td) {
  height: var(--row);
  padding: 0 10px;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

th {
  position: sticky;
  top: 0;
  background: var(--sunken);
  font-weight: 600;
}

tbody :deep(td) {
  border-top: 1px solid var(--line);
}

table :deep(.left) {
  text-align: left;
}

table :deep(.right) {
  text-align: right;
}

table :deep(.right + .left) {
  padding-left: 20px;
}

.flagged {
  background: var(--warning-soft);
}
</style>
