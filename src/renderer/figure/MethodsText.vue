<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { plainText, withSymbols } from '../../project/export/markup';
import { BIBTEX, methodsMarkup } from '../../project/export/methods';
import type { Experiment, Project } from '../../project/project';
import RichText from '../components/RichText.vue';
import SectionCard from '../components/SectionCard.vue';
import { useExports } from './use-exports';

const props = defineProps<{ experiment: Experiment; project: Project }>();

const { copy } = useExports();
const text = computed(() => methodsMarkup(props.experiment, props.project.networks));
const copyText = (what: string, content: string): Promise<void> =>
  copy(what, () => window.ringside.app.copyText(content));
</script>

<template>
  <div class="stack">
    <SectionCard title="Methods paragraph" lead="Written from the results that this experiment holds now.">
      <template #actions
        ><NButton @click="copyText('the methods paragraph', plainText(text))">Copy paragraph</NButton></template
      >
      <p class="methods"><RichText :text="withSymbols(text)" /></p>
    </SectionCard>
    <SectionCard title="Reference" lead="The paper that defines the model.">
      <template #actions><NButton @click="copyText('the reference', BIBTEX)">Copy BibTeX</NButton></template>
      <pre>{{ BIBTEX }}</pre>
    </SectionCard>
  </div>
</template>

<style scoped>
.methods {
  max-width: 82ch;
  font: 16px/1.6 var(--font-serif);
}

pre {
  margin: 0;
  padding: 12px 14px;
  border-radius: var(--radius);
  background: var(--sunken);
  font-size: 13px;
  white-space: pre-wrap;
}
</style>
