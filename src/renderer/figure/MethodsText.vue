<script setup lang="ts">
import { computed } from 'vue';
import { plainText, withSymbols } from '../../project/export/markup';
import { BIBTEX, methodsMarkup } from '../../project/export/methods';
import type { Experiment, Project } from '../../project/project';
import AppButton from '../components/AppButton.vue';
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
        ><AppButton @click="copyText('the methods paragraph', plainText(text))">Copy paragraph</AppButton></template
      >
      <p class="methods"><RichText :text="withSymbols(text)" /></p>
    </SectionCard>
    <SectionCard title="Reference" lead="The paper that defines the model.">
      <template #actions><AppButton @click="copyText('the reference', BIBTEX)">Copy BibTeX</AppButton></template>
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
