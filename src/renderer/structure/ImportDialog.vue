<script setup lang="ts">
import { FileUp, X } from '@lucide/vue';
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import type { Network } from '../../engine/model/model';
import { withChoice, type ChoiceKey } from '../../project/import/choices';
import { isOpen } from '../../project/import/report';
import { summaryOf } from '../../project/import/summary';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import EmptyState from '../components/EmptyState.vue';
import IconButton from '../components/IconButton.vue';
import NoticeBox from '../components/NoticeBox.vue';
import { useBackground } from './background';
import type { ChosenFile } from './background-jobs';
import FileReadingView from './FileReadingView.vue';
import FindingList from './FindingList.vue';
import PortraitPanel from './PortraitPanel.vue';

const show = defineModel<boolean>('show', { required: true });
const emit = defineEmits<{ import: [networks: { id: string; network: Network }[]] }>();

const { output: preview, failure, busy, start, clear } = useBackground('previewImport');
const files = shallowRef<ChosenFile[]>([]);
watch(files, (chosen) => (chosen.length > 0 ? start(chosen) : clear()));
watch(show, () => (files.value = []));

const picker = useTemplateRef('picker');
const refusal = computed(() => failure.value ?? preview.value?.refusal);
const summary = computed(() => preview.value?.networks?.map(({ network }) => `${summaryOf(network)}.`).join(' '));
const status = computed(() => {
  if (busy.value) return 'Reading…';
  const findings = [...(preview.value?.files ?? []), preview.value].flatMap((part) => part?.findings ?? []);
  const open = findings.filter(isOpen).length;
  return open > 0 ? `Answer ${open === 1 ? 'the question' : `the ${open} questions`} in yellow to go on.` : '';
});

function setFiles(chosen: ChosenFile[]): void {
  clear();
  files.value = chosen.slice(0, 2);
}

function add(list: FileList | null | undefined): void {
  setFiles([...files.value, ...Array.from(list ?? [], (file) => ({ file, choices: {} }))]);
  if (picker.value) picker.value.value = '';
}

function choose(index: number, key: ChoiceKey, value: string): void {
  const { file, choices } = files.value[index];
  files.value = files.value.with(index, { file, choices: withChoice(choices, key, value) });
}

function finish(): void {
  if (preview.value?.networks) emit('import', preview.value.networks);
  show.value = false;
}
</script>

<template>
  <AppDialog
    v-model:show="show"
    title="Import a network"
    :width="800"
    @dragover.prevent.stop
    @drop.prevent.stop="add($event.dataTransfer?.files)"
  >
    <input ref="picker" type="file" hidden @change="add(picker?.files)" />
    <EmptyState v-if="files.length === 0" class="drop" title="Drop a file here" :icon="FileUp">
      An edge list, contact list, adjacency list or matrix, as CSV, plain text or an Excel workbook; or GraphML, GEXF,
      GML, Pajek, UCINET DL, Matrix Market, KONECT or SIF.
      <template #actions><AppButton primary @click="picker?.click()">Choose a file…</AppButton></template>
    </EmptyState>
    <section v-for="({ file }, index) in files" :key="index" class="stack" :aria-label="file.name">
      <div class="row file">
        <span v-if="files.length > 1" class="eyebrow">{{ index === 0 ? 'Interaction' : 'Competition' }}</span>
        <strong class="truncate">{{ file.name }}</strong>
        <span class="muted">{{
          [preview?.files[index]?.format, preview?.files[index]?.encoding].filter(Boolean).join(', ')
        }}</span>
        <IconButton :label="`Remove ${file.name}`" :icon="X" @click="setFiles(files.toSpliced(index, 1))" />
      </div>
      <template v-if="preview?.files[index]">
        <FileReadingView :reading="preview.files[index]" @choose="(key, value) => choose(index, key, value)" />
        <FindingList :findings="preview.files[index].findings" @choose="(key, value) => choose(index, key, value)" />
      </template>
    </section>
    <EmptyState v-if="busy && !preview" title="Reading the network" busy
      >A million edges take a few seconds.</EmptyState
    >
    <FindingList v-if="preview" :findings="preview.findings" @choose="(key, value) => choose(0, key, value)" />
    <NoticeBox v-if="refusal" tone="danger">{{ refusal }}</NoticeBox>
    <PortraitPanel v-if="preview?.portraits" :portraits="preview.portraits" :busy :note="summary" />
    <template #actions>
      <button v-if="files.length === 1" type="button" class="link-button" @click="picker?.click()">
        Add a second network, for competition…
      </button>
      <span class="muted status" role="status">{{ status }}</span>
      <AppButton @click="show = false">Cancel</AppButton>
      <AppButton primary :disabled="busy || !preview?.networks" @click="finish"
        >Use {{ files.length > 1 ? 'these networks' : 'this network' }}</AppButton
      >
    </template>
  </AppDialog>
</template>

<style scoped>
.drop {
  border: 1.5px dashed var(--line-strong);
  border-radius: var(--radius);
}

section {
  gap: 10px;
}

.file {
  flex-wrap: nowrap;
  white-space: nowrap;
}

.status {
  flex: 1;
  font-size: 14px;
  text-align: right;
}
</style>
