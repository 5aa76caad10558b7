<script setup lang="ts">
import { FolderOpen, Play, Plus } from '@lucide/vue';
import { shallowRef } from 'vue';
import { PRESETS, type Preset } from '../../project/presets';
import AppButton from '../components/AppButton.vue';
import { KALEIDOSCOPE } from '../live/kaleidoscope';
import { useExperiments } from '../stores/experiments';
import { usePreferences } from '../stores/preferences';
import { useView } from '../stores/view';
import { timeOf } from './preset-time';
import PresetCard from './PresetCard.vue';
import PresetDialog from './PresetDialog.vue';
import RecentProjects from './RecentProjects.vue';
import RingPicture from './RingPicture.vue';

const inGroup = (name: Preset['group']): Preset[] => PRESETS.filter(({ group }) => group === name);
const QUICK_START = inGroup('start');
const GALLERIES = [
  {
    title: 'Reproduce the paper',
    lead: 'Bahk, Baek and Jeong, “Long-range prisoner’s dilemma game on a cycle”',
    presets: inGroup('paper'),
    action: { label: 'Run them all…', run: () => (considered.value = inGroup('paper')) },
  },
  { title: 'Go beyond it', lead: 'Questions that the paper leaves open', presets: inGroup('beyond') },
  {
    title: 'Classics',
    lead: 'Well-known studies of lattices and networks, to run and to change',
    presets: inGroup('classics'),
    action: { label: 'Watch Nowak and May’s kaleidoscope', run: () => view.watchLive(KALEIDOSCOPE) },
  },
];

const experiments = useExperiments();
const preferences = usePreferences();
const view = useView();
const api = window.ringside.project;
const considered = shallowRef<Preset[]>([]);
</script>

<template>
  <div class="welcome">
    <header>
      <div class="pitch">
        <h1>When does cooperation pay?</h1>
        <p class="lead muted">
          Choose a question about a structured population, watch the answer converge, and leave with a figure, a table
          and a methods paragraph.
        </p>
        <div class="row">
          <AppButton :icon="Play" primary size="large" @click="experiments.addPresets(QUICK_START, 'default', 'run')">
            Quick start
          </AppButton>
          <AppButton :icon="Plus" size="large" @click="experiments.add()"> Design an experiment </AppButton>
          <AppButton :icon="FolderOpen" size="large" @click="api.open()"> Open a project… </AppButton>
        </div>
        <p class="hint muted">
          Quick start runs the paper’s experiment for five exponents, in
          {{ timeOf(QUICK_START, 'default', preferences.workers) }}.
          <button type="button" class="link-button" @click="considered = QUICK_START">See its options</button>
        </p>
      </div>
      <RingPicture class="picture" />
    </header>
    <RecentProjects />
    <section v-for="{ title, lead, presets, action } in GALLERIES" :key="title" :aria-label="title">
      <div class="heading">
        <h2>{{ title }}</h2>
        <p class="muted">{{ lead }}</p>
        <button v-if="action" type="button" class="link-button" @click="action.run">{{ action.label }}</button>
      </div>
      <div class="gallery">
        <PresetCard v-for="preset in presets" :key="preset.name" :preset @options="considered = [preset]" />
      </div>
    </section>
    <PresetDialog v-model="considered" />
  </div>
</template>

<style scoped>
.welcome {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 26px;
  max-width: 1180px;
  margin: 0 auto;
  padding: 26px 40px 40px;
}

header {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 32px;
}

.pitch {
  display: grid;
  gap: 12px;
}

h1 {
  font-size: 38px;
  font-weight: 500;
  letter-spacing: -0.018em;
}

.lead {
  max-width: 60ch;
  margin-bottom: 6px;
  font-size: 17px;
}

.hint {
  font-size: 14px;
}

.picture {
  flex: none;
  width: 216px;
  margin-right: 36px;
}

.heading {
  display: flex;
  align-items: baseline;
  gap: 14px;
  margin-bottom: 10px;
}

.heading p {
  flex: 1;
  font-size: 14px;
}

.gallery {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
  gap: 12px;
}

@media (max-width: 1120px) {
  .welcome {
    padding-inline: 24px;
  }

  h1 {
    font-size: 32px;
  }

  .picture {
    width: 130px;
    margin-right: 0;
  }
}
</style>
