<script setup lang="ts">
import { computed, ref } from 'vue';
import { ensembleSize } from '../../engine/ensemble/members';
import { parameterIn } from '../../engine/experiment/labels';
import type { ParameterId } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import { gameLabel } from '../../engine/games';
import type { Network } from '../../engine/model/model';
import { playCaptions } from '../../figures/model-caption';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import NoticeBox from '../components/NoticeBox.vue';
import GameFields from '../structure/GameFields.vue';
import { summaryOf } from '../structure/options';
import StructureFields from '../structure/StructureFields.vue';
import { KALEIDOSCOPE } from './kaleidoscope';
import ParameterRow from './ParameterRow.vue';
import type { LiveSettings } from './settings';

const props = defineProps<{ settings: LiveSettings; networks: Networks; experiment?: Design }>();
const emit = defineEmits<{ addNetwork: [id: string, network: Network]; take: [design: Design] }>();

const { design, values, setValue, watched, problems } = props.settings;
const choosing = ref(false);
const rows = computed(() => Object.entries(values.value) as [ParameterId, number][]);
const summary = computed(() => {
  const { structure, game, rules } = design.value;
  return [summaryOf(structure, game, [rules[0].kind]), ...playCaptions(design.value)].join(' · ');
});
/** Why nothing runs, where no field of the dialog says so. */
const obstacle = computed(() =>
  typeof watched.value === 'string' && problems.value.length === 0 ? watched.value : '',
);
</script>

<template>
  <section class="model-panel" aria-label="Model">
    <div>
      <p class="summary">{{ summary }}</p>
      <p v-if="ensembleSize(design)" class="summary muted">This is one network, not the mean over an ensemble.</p>
      <button type="button" class="link-button" @click="choosing = true">Structure, game and rule…</button>
    </div>
    <slot />
    <ParameterRow
      v-for="[id, value] in rows"
      :id
      :key="`${gameLabel(design.game)} ${id}`"
      :named="parameterIn(design, id)"
      :on-torus="design.structure.kind === 'torus'"
      :model-value="value"
      @update:model-value="(next) => setValue(id, next)"
    />
    <div class="models">
      <AppButton v-if="experiment" size="small" @click="emit('take', experiment)">Use the experiment’s model</AppButton>
      <button type="button" class="link-button" @click="emit('take', KALEIDOSCOPE)">
        Nowak and May’s kaleidoscope
      </button>
    </div>
    <AppDialog v-model:show="choosing" title="Structure, game and rule" :width="860">
      <StructureFields
        v-model="design"
        single
        :networks
        @add-network="(id, network) => emit('addNetwork', id, network)"
      />
      <GameFields v-model="design" single :problems />
      <template #actions
        ><NoticeBox v-if="obstacle" class="obstacle" tone="danger">{{ obstacle }}</NoticeBox
        ><AppButton primary @click="choosing = false">Done</AppButton></template
      >
    </AppDialog>
  </section>
</template>

<style scoped>
.model-panel {
  display: flex;
  flex-direction: column;
  gap: 12px;
  overflow-y: auto;
}

.summary,
.link-button {
  font-size: 14px;
}

.obstacle {
  flex: 1;
}

.models {
  display: grid;
  gap: 6px;
  margin-top: auto;
}
</style>
