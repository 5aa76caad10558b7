<script setup lang="ts">
import { atWidth } from '../../figures/describe';
import type { Experiment, Project } from '../../project/project';
import AppButton from '../components/AppButton.vue';
import ChoiceField from '../components/ChoiceField.vue';
import FigurePreview from './FigurePreview.vue';
import { useFigure } from './use-figure';
import { WIDTHS } from './widths';

const props = defineProps<{ experiment: Experiment; project: Project }>();
const emit = defineEmits<{ copyCaption: [] }>();
const width = defineModel<number | undefined>('width', { required: true });

const figure = useFigure(
  () => atWidth(props.experiment, width.value),
  () => props.project,
);
</script>

<template>
  <div class="saved-figure">
    <FigurePreview :figure :max-height="190" />
    <div class="choices">
      <ChoiceField
        label="Journal width"
        :options="WIDTHS"
        :model-value="figure.width"
        @update:model-value="width = $event"
      />
      <p class="muted">
        {{ Number(figure.width.toFixed(1)) }} × {{ Number(figure.height.toFixed(1)) }} mm, in {{ figure.fontSize }} pt
        type. The Figure tab has every other setting.
      </p>
      <AppButton size="small" @click="emit('copyCaption')">Copy caption</AppButton>
    </div>
  </div>
</template>

<style scoped>
.saved-figure {
  display: flex;
  align-items: start;
  gap: 18px;
}

.saved-figure > :first-child {
  flex: 1;
  min-width: 0;
}

.choices {
  display: grid;
  flex: 0 0 224px;
  justify-items: start;
  gap: 12px;
}
</style>
