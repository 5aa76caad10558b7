<script setup lang="ts">
import { computed, ref, useId, watch } from 'vue';
import { isGameParameter, PARAMETERS, type Parameter, type ParameterId } from '../../engine/experiment/parameters';
import { formatValue, parseValue, parseValueList } from '../../project/input/numbers';
import RichText from '../components/RichText.vue';
import StopRange from '../components/StopRange.vue';
import { useTypedValue } from '../components/typed-value';

const props = defineProps<{ id: ParameterId; named: Parameter; onTorus: boolean }>();
const value = defineModel<number>({ required: true });

const [EXPONENTS, RANGES, PAYOFFS] = ['0 to 8 step 0.1, inf', '0.25 to 10 step 0.25', '-2 to 2 step 0.05'];
/** Where a slider stops. Any other value can be typed. */
const STOPS: Partial<Record<ParameterId, string>> = {
  n: '7, 10, 16, 24, 32, 48, 64, 96, 128, 160, 256, 384, 512, 1024',
  side: '4 to 20 step 2, 25 to 50 step 5, 64, 80, 100, 150',
  alpha: EXPONENTS,
  beta: EXPONENTS,
  interactionRange: RANGES,
  competitionRange: RANGES,
  rewiring: '0, 0.001, 0.003, 0.01, 0.03, 0.1 to 1 step 0.1',
  omega: '0, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50',
  noise: '0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10',
  mu: '0, 1e-5, 2e-5, 5e-5, 1e-4, 2e-4, 5e-4, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1',
  reward: PAYOFFS,
  sucker: PAYOFFS,
  temptation: PAYOFFS,
  punishment: PAYOFFS,
  cost: '0 to 1 step 0.01',
};

const inputId = useId();
const parameter = computed(() => (isGameParameter(props.id) ? props.named : PARAMETERS[props.id]));

/** A game's own parameter has no known range. Its slider reaches a round number of at least twice its value. */
function stopsAround(typed: number): number[] {
  const least = 2 * Math.min(Math.abs(typed), 1e300) || 1;
  const decade = 10 ** Math.floor(Math.log10(least));
  const end = decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
  const from = typed < 0 ? -end : 0;
  return Array.from({ length: 101 }, (_, stop) => Number((from + ((end - from) * stop) / 100).toPrecision(6)));
}
const ownStops = ref(stopsAround(value.value));
watch(value, (next) => {
  if (next < ownStops.value[0] || next > Math.max(...ownStops.value)) ownStops.value = stopsAround(next);
});
const stops = computed(() =>
  isGameParameter(props.id)
    ? ownStops.value
    : parseValueList(STOPS[props.id] ?? (props.onTorus ? '4, 8, 12, 20, 24, 28, 36' : '2 to 20 step 2')),
);

const read = (typed: string): number => parseValue(typed, parameter.value);
const { text, problem, type } = useTypedValue(value, { read, write: formatValue });

/** A number takes effect on Enter or on leaving the box, since the 12 on the way to 128 would restart the run. */
function commit(): void {
  type(text.value);
  if (!problem.value) type(formatValue(read(text.value)));
}
</script>

<template>
  <div class="parameter-row">
    <label :for="inputId" :title="parameter.help"
      >{{ parameter.label }} <RichText :text="parameter.symbol" symbol
    /></label>
    <input :id="inputId" v-model="text" class="control" autocomplete="off" :aria-invalid="!!problem" @change="commit" />
    <StopRange
      :model-value="value"
      :stops
      :aria-label="`${parameter.label} slider`"
      @update:model-value="type(formatValue($event))"
    />
    <p v-if="problem" role="alert">{{ problem }}</p>
  </div>
</template>

<style scoped>
.parameter-row {
  display: grid;
  grid-template-columns: 1fr 56px;
  align-items: center;
  gap: 3px 2px;
  font-size: 14px;
}

label {
  font-weight: 600;
  line-height: 1.2;
}

label span {
  font-weight: 400;
}

.control {
  min-height: 26px;
  padding: 1px 5px;
  text-align: right;
}

[type='range'],
p {
  grid-column: 1 / -1;
}

p {
  color: var(--danger);
  font-size: 13px;
}
</style>
