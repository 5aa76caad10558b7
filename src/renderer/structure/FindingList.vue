<script setup lang="ts">
import { computed, useId } from 'vue';
import type { ChoiceKey } from '../../project/import/choices';
import { isOpen, type Finding } from '../../project/import/report';
import NoticeBox from '../components/NoticeBox.vue';

const props = defineProps<{ findings: Finding[] }>();
const emit = defineEmits<{ choose: [key: ChoiceKey, value: string] }>();

const id = useId();
const questions = computed(() => props.findings.filter(({ choice }) => choice));
const notes = computed(() => props.findings.filter(({ choice }) => !choice));
</script>

<template>
  <template v-for="finding in questions" :key="finding.choice?.key">
    <NoticeBox v-if="finding.choice" :tone="isOpen(finding) ? 'warning' : 'success'">
      <fieldset>
        <legend>{{ finding.message }}</legend>
        <div class="row answers">
          <label v-for="{ value, label } in finding.choice.options" :key="value">
            <input
              type="radio"
              :name="id + finding.choice.key"
              :checked="finding.choice.chosen === value"
              @change="emit('choose', finding.choice.key, value)"
            />
            {{ label }}
          </label>
        </div>
      </fieldset>
    </NoticeBox>
  </template>
  <ul v-if="notes.length > 0" class="muted">
    <li v-for="{ message } in notes" :key="message">{{ message }}</li>
  </ul>
</template>

<style scoped>
.answers {
  gap: 4px 18px;
  margin-top: 4px;
}

label {
  display: flex;
  align-items: center;
  gap: 6px;
  font-weight: 600;
  cursor: pointer;
}

input {
  margin: 0;
}

ul {
  margin: 0;
  padding-left: 18px;
  font-size: 13.5px;
  overflow-wrap: anywhere;
}
</style>
