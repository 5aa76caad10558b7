<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { countText } from '../../engine/wording/rounding';
import type { Experiment, Project } from '../../project/project';
import RichText from '../components/RichText.vue';
import SectionCard from '../components/SectionCard.vue';
import TextField from '../components/TextField.vue';
import { METHOD_NAMES } from '../design/describe';
import MethodsText from '../figure/MethodsText.vue';
import { useProject } from '../stores/project';
import { resultList } from './standing';

const props = defineProps<{ experiment: Experiment; project: Project; savedNotes: string }>();
const open = useProject();

const notes = ref(props.savedNotes);
watch(notes, (text) => open.send({ type: 'set-notes', id: props.experiment.id, notes: text }));

const origin = computed(() => {
  const all = resultList(props.experiment);
  if (all.length === 0) return undefined;
  const distinct = (texts: (string | number)[]): string => [...new Set(texts)].join(', ');
  return {
    Results: all.length.toLocaleString('en'),
    Method: distinct(all.map(({ method }) => METHOD_NAMES[method])),
    Seed: distinct(all.map(({ seed }) => seed)),
    'Trials in all': countText(all.reduce((sum, { trials }) => sum + trials, 0)),
    'Engine version': distinct(all.map(({ engine }) => engine)),
  };
});
</script>

<template>
  <div class="notes-tab">
    <MethodsText :experiment :project />
    <div class="stack">
      <SectionCard title="Notes">
        <TextField
          v-model="notes"
          label="Your notes"
          multiline
          placeholder="Why you ran this, what you saw, what to try next"
        />
      </SectionCard>
      <SectionCard title="Where the numbers came from">
        <table v-if="origin" class="plain-table">
          <tbody>
            <tr v-for="(text, label) in origin" :key="label">
              <th scope="row">{{ label }}</th>
              <td><RichText :text /></td>
            </tr>
          </tbody>
        </table>
        <p v-else class="muted">
          Run the experiment, and its seed, method, effort and engine version are recorded here.
        </p>
      </SectionCard>
    </div>
  </div>
</template>

<style scoped>
.notes-tab {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 340px;
  align-items: start;
  gap: 16px;
}

@media (max-width: 1120px) {
  .notes-tab {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
