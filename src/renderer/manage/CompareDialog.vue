<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import AppDialog from '../components/AppDialog.vue';
import RichText from '../components/RichText.vue';
import SelectField from '../components/SelectField.vue';
import { settingsOf } from '../design/describe';
import { useProject } from '../stores/project';
import { useDialog, useView } from '../stores/view';
import { counted } from '../wording';

const open = useProject();
const view = useView();
const show = useDialog('compare');

const ids = ref(['', '']);
watch(show, () => {
  const other = open.project.experiments.find(({ id }) => id !== view.selected?.id);
  ids.value = [view.selected?.id ?? '', other?.id ?? ''];
});

const options = computed(() => open.project.experiments.map(({ id, name }) => ({ value: id, label: name })));

const rows = computed(() => {
  const sides = ids.value.map((id) => {
    const experiment = open.project.experiments.find((candidate) => candidate.id === id);
    return experiment ? settingsOf(experiment.design, open.project.networks) : new Map<string, string>();
  });
  // A setting that only the second has goes after the one that precedes it there.
  const labels = [...sides[0].keys()];
  [...sides[1].keys()].forEach((label, index, all) => {
    if (!labels.includes(label)) labels.splice(labels.indexOf(all[index - 1]) + 1, 0, label);
  });
  return labels.map((label) => {
    const texts = sides.map((side) => side.get(label) ?? '—');
    return { label, texts, differs: texts[0] !== texts[1] };
  });
});
const differences = computed(() => rows.value.filter(({ differs }) => differs).length);
</script>

<template>
  <AppDialog v-model:show="show" title="Compare settings" :width="820">
    <div class="choices">
      <p class="muted" role="status">{{ differences ? counted(differences, 'difference') : 'No differences' }}</p>
      <SelectField v-model="ids[0]" label="First experiment" :options />
      <SelectField v-model="ids[1]" label="Second experiment" :options />
    </div>
    <table class="plain-table" aria-label="Settings">
      <tbody>
        <tr v-for="{ label, texts, differs } in rows" :key="label" :class="{ differs }">
          <th scope="row"><RichText :text="label" /><span v-if="differs" class="visually-hidden"> (differs)</span></th>
          <td v-for="(text, side) in texts" :key="side">{{ text }}</td>
        </tr>
      </tbody>
    </table>
  </AppDialog>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: 30% 35% 35%;
  align-items: end;
}

.choices > * {
  padding-left: 8px;
}

table {
  font-size: 14px;
  table-layout: fixed;
}

.plain-table :is(th, td) {
  padding: 5px 8px;
  overflow-wrap: anywhere;
}

th {
  width: 30%;
}

.differs {
  background: var(--warning-soft);
  font-weight: 600;
}
</style>
