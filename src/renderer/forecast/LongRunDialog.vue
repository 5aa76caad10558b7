<script setup lang="ts">
import { computed } from 'vue';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import { usePreferences } from '../stores/preferences';
import { useRuns } from '../stores/runs';
import { counted, formatDuration } from '../wording';
import { STOPPED_SHORT, TO_SHORTEN } from './advice';

const runs = useRuns();
const preferences = usePreferences();
const shown = computed({ get: () => runs.question !== undefined, set: () => runs.question?.answer(false) });
</script>

<template>
  <AppDialog v-model:show="shown" title="Start a long run?">
    <template v-if="runs.question">
      <p>
        This will take <strong>{{ formatDuration(runs.question.seconds) }}</strong> on
        {{ counted(preferences.workers, 'core') }}. You can pause it, or quit and go on later: no work is lost.
      </p>
      <p v-if="runs.question.limited">{{ STOPPED_SHORT }}</p>
      <p class="muted">{{ TO_SHORTEN }}</p>
    </template>
    <template #actions>
      <AppButton @click="runs.question?.answer(false)">Not now</AppButton>
      <AppButton primary @click="runs.question?.answer(true)">Start the run</AppButton>
    </template>
  </AppDialog>
</template>
