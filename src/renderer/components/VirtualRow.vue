<script setup lang="ts" generic="Row">
import { computed } from 'vue';
import type { TableColumn } from '../../project/export/tables';
import RichText from './RichText.vue';

/** A component of its own, so that scrolling draws only the rows that come into view. */
const props = defineProps<{ row: Row; columns: readonly TableColumn<Row>[] }>();

const cells = computed(() =>
  props.columns.map((column) => ({
    align: column.align,
    text: column.text(props.row),
    hint: column.hint?.(props.row),
  })),
);
</script>

<template>
  <tr :class="{ flagged: cells.some(({ hint }) => hint) }">
    <td v-for="({ align, text, hint }, index) in cells" :key="index" :class="align" :title="hint">
      <RichText :text />
    </td>
  </tr>
</template>
