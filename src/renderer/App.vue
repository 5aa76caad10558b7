<script setup lang="ts">
import { defineAsyncComponent } from 'vue';
import ErrorBoundary from './components/ErrorBoundary.vue';
import ExperimentScreen from './experiment/ExperimentScreen.vue';
import NoExperiment from './experiment/NoExperiment.vue';
import LongRunDialog from './forecast/LongRunDialog.vue';
import CompareDialog from './manage/CompareDialog.vue';
import QueueDialog from './manage/QueueDialog.vue';
import DropTarget from './shell/DropTarget.vue';
import { useWindowCommands } from './shell/menu';
import NoticeStack from './shell/NoticeStack.vue';
import PreferencesDialog from './shell/PreferencesDialog.vue';
import SaveError from './shell/SaveError.vue';
import SideRail from './shell/SideRail.vue';
import { useExperiments } from './stores/experiments';
import { useProject } from './stores/project';
import { useView } from './stores/view';
import WelcomeScreen from './welcome/WelcomeScreen.vue';

const ExploreScreen = defineAsyncComponent(() => import('./explore/ExploreScreen.vue'));
const LiveScreen = defineAsyncComponent(() => import('./live/LiveScreen.vue'));
const HelpScreen = defineAsyncComponent(() => import('./help/HelpScreen.vue'));

const open = useProject();
const view = useView();
const experiments = useExperiments();
useWindowCommands();
</script>

<template>
  <div v-if="open.ready" class="window">
    <SideRail />
    <main>
      <SaveError />
      <div class="screen">
        <ErrorBoundary :showing="`${view.screen} ${view.selected?.id}`">
          <KeepAlive>
            <ExploreScreen v-if="view.screen === 'explore'" @create="experiments.add" />
            <LiveScreen
              v-else-if="view.screen === 'live'"
              :design="view.selected?.design"
              :networks="open.project.networks"
              @add-network="experiments.addNetwork"
            />
          </KeepAlive>
          <WelcomeScreen v-if="view.screen === 'start'" />
          <HelpScreen v-else-if="view.screen === 'help'" />
          <template v-else-if="view.screen === 'experiment'">
            <ExperimentScreen v-if="view.selected" :key="view.selected.id" :experiment="view.selected" />
            <NoExperiment v-else />
          </template>
        </ErrorBoundary>
      </div>
    </main>
  </div>
  <CompareDialog />
  <QueueDialog />
  <LongRunDialog />
  <PreferencesDialog />
  <DropTarget />
  <NoticeStack />
</template>

<style scoped>
.window {
  display: grid;
  grid-template: 100% / var(--rail-width) minmax(0, 1fr);
  height: 100%;
}

main {
  display: flex;
  flex-direction: column;
}

.screen {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: auto;
}
</style>
