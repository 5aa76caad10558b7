import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef, watch, type WritableComputedRef } from 'vue';
import type { Design } from '../../engine/experiment/schema';
import { useProject } from './project';

export type Screen = 'start' | 'experiment' | 'explore' | 'live' | 'help';
export type Tab = 'design' | 'results' | 'figure' | 'notes';
/** Menu items that the selected experiment's screen carries out. */
export const EXPERIMENT_COMMANDS = [
  'run',
  'export-figure',
  'export-table',
  'export-everything',
  'run-on-cluster',
  'import-cluster-results',
] as const;
type ExperimentCommand = (typeof EXPERIMENT_COMMANDS)[number];
type Dialog = 'compare' | 'queue' | 'preferences';

/** Where the user is. */
export const useView = defineStore('view', () => {
  const open = useProject();
  const screen = ref<Screen>('start');
  const dialog = ref<Dialog>();
  const selectedId = ref<string>();
  /** The tab last seen of each experiment. */
  const tabs = reactive(new Map<string, Tab>());

  const selected = computed(() => {
    const { experiments } = open.project;
    return experiments.find(({ id }) => id === selectedId.value) ?? experiments.at(0);
  });

  function show(id: string, tab?: Tab): void {
    selectedId.value = id;
    if (tab) tabs.set(id, tab);
    screen.value = 'experiment';
  }

  const requested = ref<ExperimentCommand>();
  function request(command: ExperimentCommand): void {
    if (!selected.value) return;
    screen.value = 'experiment';
    requested.value = command;
  }

  /** What Live view is to take up next. To `paint` is to edit the start of the selected experiment. */
  const toWatch = shallowRef<{ design: Design; purpose: 'play' | 'paint' }>();
  function watchLive(design: Design, purpose: 'play' | 'paint' = 'play'): void {
    toWatch.value = { design, purpose };
    screen.value = 'live';
  }

  watch(
    () => open.isOpen,
    (isOpen) => {
      // Importing a network in Live view starts a project to keep it in, which is no reason to leave.
      if (screen.value !== 'live' || open.project.experiments.length > 0)
        screen.value = isOpen ? 'experiment' : 'start';
    },
  );

  return { screen, dialog, tabs, selected, show, requested, request, toWatch, watchLive };
});

export function useDialog(name: Dialog): WritableComputedRef<boolean> {
  const view = useView();
  return computed({
    get: () => view.dialog === name,
    set: (shown) => {
      if (shown || view.dialog === name) view.dialog = shown ? name : undefined;
    },
  });
}
