<script setup lang="ts">
import { FlaskConical } from '@lucide/vue';
import { computed } from 'vue';
import { PARAMETERS } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';
import AppButton from '../components/AppButton.vue';
import ChoiceField from '../components/ChoiceField.vue';
import ScreenPage from '../components/ScreenPage.vue';
import DrawingExport from '../figure/DrawingExport.vue';
import { designFor, FORMULAS, STOPS, thresholdMap, thresholdText, type Formula } from './explore';
import KernelBars from './KernelBars.vue';
import { exploreOffers } from './offers';
import { formula, setting } from './state';
import StopSlider from './StopSlider.vue';
import ThresholdMap from './ThresholdMap.vue';

defineEmits<{ create: [design: Design] }>();

const map = computed(() => thresholdMap(formula.value, setting.n, setting.mu));
const thresholds = computed(() =>
  (Object.keys(FORMULAS) as Formula[]).map((value) => {
    const { label, meaning } = FORMULAS[value];
    const text = thresholdText(value, setting);
    return { value, label, text, meaning: Number(text) > 0 ? meaning : 'Cooperators lose at every cost above 0' };
  }),
);
</script>

<template>
  <ScreenPage title="Explore" lead="Theory for weak selection on the ring. Nothing here is simulated.">
    <template #actions>
      <DrawingExport :offers="() => exploreOffers(formula, setting, map)" />
      <AppButton :icon="FlaskConical" primary @click="$emit('create', designFor(formula, setting))">
        Make this an experiment
      </AppButton>
    </template>
    <div class="explore">
      <div class="stack">
        <section class="card controls" aria-label="Parameters">
          <StopSlider v-model="setting.alpha" :parameter="PARAMETERS.alpha" :stops="STOPS.alpha" />
          <StopSlider v-model="setting.beta" :parameter="PARAMETERS.beta" :stops="STOPS.beta" />
          <KernelBars title="Partners, by distance" :exponent="setting.alpha" :size="setting.n" />
          <KernelBars title="Competitors, by distance" :exponent="setting.beta" :size="setting.n" />
          <StopSlider v-model="setting.n" :parameter="PARAMETERS.n" :stops="STOPS.n" />
          <StopSlider v-model="setting.mu" :parameter="PARAMETERS.mu" :stops="STOPS.mu" />
        </section>
        <section class="card thresholds" aria-label="Threshold cost">
          <h2>Threshold cost</h2>
          <dl>
            <div
              v-for="{ value, label, text, meaning } in thresholds"
              :key="value"
              :class="{ shown: value === formula }"
            >
              <dt>
                <strong>{{ label }}</strong> <span class="muted">{{ meaning }}</span>
              </dt>
              <dd :data-threshold="value">{{ text }}</dd>
            </div>
          </dl>
        </section>
      </div>
      <section class="card map" aria-label="Map">
        <ChoiceField v-model="formula" label="Threshold on the map" :options="thresholds" hide-label />
        <ThresholdMap v-model:alpha="setting.alpha" v-model:beta="setting.beta" :map />
        <p class="muted">Click or drag on the map to set both exponents.</p>
      </section>
    </div>
  </ScreenPage>
</template>

<style scoped>
.explore {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(400px, 5fr) minmax(360px, 6fr);
  gap: 16px;
}

.card {
  padding: 16px 20px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

.controls {
  display: grid;
  flex: 1;
  grid-template-columns: 1fr 1fr;
  align-content: space-around;
  gap: 18px 24px;
}

dl {
  margin: 6px 0 0;
}

dl > div {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 16px;
  margin: 0 -10px;
  padding: 7px 10px;
  border-radius: 6px;
}

.shown {
  background: var(--accent-soft);
}

dt {
  display: grid;
  line-height: 1.3;
}

dt span,
.map p {
  font-size: 13.5px;
}

dd {
  margin: 0;
  font: 560 24px var(--font-serif);
  font-variant-numeric: tabular-nums;
}

.map {
  display: grid;
  align-content: space-between;
  gap: 12px;
  text-align: center;
}

@media (max-width: 1120px) {
  .explore {
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    gap: 10px;
  }

  .explore > .stack {
    gap: 10px;
  }

  .card {
    padding: 12px;
  }

  .controls {
    gap: 10px 14px;
  }

  dl > div {
    margin: 0 -6px;
    padding: 3px 6px;
  }

  dd {
    font-size: 20px;
  }

  .map {
    position: sticky;
    top: 0;
    align-self: start;
  }
}
</style>
