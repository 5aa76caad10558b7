<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue';
import BeyondTheRing from './topics/BeyondTheRing.vue';
import ErrorBars from './topics/ErrorBars.vue';
import FirstExperiment from './topics/FirstExperiment.vue';
import FollowingAPopulation from './topics/FollowingAPopulation.vue';
import ReadingABracket from './topics/ReadingABracket.vue';
import TheModel from './topics/TheModel.vue';
import TheoryCurves from './topics/TheoryCurves.vue';
import TwoThresholds from './topics/TwoThresholds.vue';
import YourOwnGame from './topics/YourOwnGame.vue';

const TOPICS = [
  { title: 'A first experiment', page: FirstExperiment },
  { title: 'The model', page: TheModel },
  { title: 'Reading a bracket', page: ReadingABracket },
  { title: 'The two thresholds', page: TwoThresholds },
  { title: 'Theory and verdicts', page: TheoryCurves },
  { title: 'Error bars and warnings', page: ErrorBars },
  { title: 'Beyond the ring', page: BeyondTheRing },
  { title: 'Your own game', page: YourOwnGame },
  { title: 'Following a population', page: FollowingAPopulation },
];

const chosen = ref(0);
const reader = useTemplateRef('reader');
watch(chosen, () => reader.value?.scrollTo(0, 0));
</script>

<template>
  <div class="help-screen">
    <nav aria-label="Help topics">
      <h1>Help</h1>
      <button
        v-for="({ title }, index) in TOPICS"
        :key="title"
        type="button"
        :aria-current="index === chosen ? 'page' : undefined"
        @click="chosen = index"
      >
        {{ title }}
      </button>
    </nav>
    <article ref="reader" tabindex="0" aria-labelledby="help-title">
      <div class="text">
        <h2 id="help-title">{{ TOPICS[chosen].title }}</h2>
        <component :is="TOPICS[chosen].page" />
      </div>
    </article>
  </div>
</template>

<style scoped>
.help-screen {
  display: grid;
  grid-template: 100% / 236px minmax(0, 1fr);
  height: 100%;
}

nav {
  display: flex;
  flex-direction: column;
  gap: 2px;
  padding: 22px 16px;
}

h1 {
  margin: 0 12px 14px;
}

nav button {
  padding: 7px 12px;
  border: 0;
  border-radius: 6px;
  background: none;
  text-align: left;
  cursor: pointer;
}

nav button:hover {
  background: var(--sunken);
}

nav button[aria-current] {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}

article {
  position: relative;
  padding: 26px 44px 48px;
  overflow-y: auto;
  border-left: 1px solid var(--line);
  background: var(--surface);
  outline-offset: -2px;
}

.text {
  display: grid;
  gap: 14px;
  max-width: 700px;
  font-size: 16px;
  line-height: 1.55;
}

h2 {
  font-size: 24px;
}

.text :deep(h3) {
  margin-top: 10px;
  font-size: 18px;
}

.text :deep(:is(ol, ul)) {
  display: grid;
  gap: 10px;
  margin: 0;
  padding-left: 24px;
}

.text :deep(li::marker) {
  color: var(--accent);
  font-weight: 620;
}

.text :deep(table) {
  font-size: 15px;
  line-height: 1.4;
}

.text :deep(tbody th) {
  color: var(--ink);
  white-space: nowrap;
}

@media (max-width: 1120px) {
  .help-screen {
    grid-template-columns: 200px minmax(0, 1fr);
  }

  nav {
    padding-inline: 6px;
  }

  article {
    padding-inline: 24px;
  }
}
</style>
