<script setup lang="ts">
import { computed } from 'vue';
import { parameterOf, type ParameterId } from '../../engine/experiment/parameters';
import { counted } from '../../project/wording';
import RichText from '../components/RichText.vue';

const { missing } = defineProps<{ name: string; missing: string[] }>();

const SHOWN = 200;

/** A key in the symbols of the form: "death-birth, N = 128, β = ∞". */
function labelOf(key: string): string {
  return key
    .replace(/ (\S+)=/g, (_match, id: ParameterId) => `, ${parameterOf(id).symbol} = `)
    .replaceAll('= inf', '= ∞');
}

const labels = computed(() => missing.slice(0, SHOWN).map(labelOf));
</script>

<template>
  <section>
    <h3>“{{ name }}” still lacks {{ counted(missing.length, 'point') }}</h3>
    <ul tabindex="0" :aria-label="`Points that ${name} lacks`">
      <li v-for="label in labels" :key="label"><RichText :text="label" /></li>
      <li v-if="missing.length > SHOWN" class="muted">and {{ (missing.length - SHOWN).toLocaleString('en') }} more</li>
    </ul>
  </section>
</template>

<style scoped>
h3 {
  margin-bottom: 6px;
  font-size: 15px;
  overflow-wrap: anywhere;
}

ul {
  max-height: 190px;
  margin: 0;
  padding: 8px 12px;
  overflow-y: auto;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--ground);
  font-size: 14px;
  line-height: 1.7;
  list-style: none;
}
</style>
