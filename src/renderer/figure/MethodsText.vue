<script setup lang="ts">
import { computed } from 'vue';
import { figureMethods } from '../../figures/methods';
import { plainText, withSymbols } from '../../project/export/markup';
import { BIBTEX } from '../../project/export/methods';
import type { Experiment, Project } from '../../project/project';
import AppButton from '../components/AppButton.vue';
import RichText from '../components/RichText.vue';
import SectionCard from '../components/SectionCard.vue';
import { useExports } from './use-exports';

const props = defineProps<{ experiment: Experiment; project: Project }>();

const { copy } = useExports();
const paragraphs = computed(() => figureMethods(props.experiment, props.project));
const copyText = (what: string, content: string): Promise<void> =>
  copy(what, () => window.ringside.app.copyText(content));
</script>

<template>
  <div class="stack">
    <SectionCard
      title="Methods paragraph"
      lead="Written from the results that this experiment holds now, and from what its figure shows."
    >
      <template #actions
        ><AppButton @click="copyText('the methods paragraph', paragraphs.map(plainText).join('\n\n'))"
          >Copy paragraph</AppButton
        ></template
      >
      <p v-for="(text, index) in paragraphs" :key="index" class="methods"><RichText :text="withSymbols(text)" /></p>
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
