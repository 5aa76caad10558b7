import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { watchProject, type OpenProject } from '../../preload/watch-project';
import { areLarge } from '../../project/limits';
import type { Project } from '../../project/project';
import type { ExperimentProgress } from '../../project/runner/progress';
import type { Command } from '../../project/session/commands';
import { nextPaint } from '../experiment/stages';
import { useNotices } from './notices';

const NO_PROJECT: Project = { experiments: [], networks: {} };

/** The window's copy of the open project. It is shallow: results are plain objects, replaced when they change. */
export const useProject = defineStore('project', () => {
  const notices = useNotices();
  const state = shallowRef<OpenProject | null>(null);
  const ready = ref(false);
  /** True for the first frame of a large project, which is shown before its points have been gone through. */
  const counting = ref(false);
  watchProject((next) => {
    if (next && !state.value && areLarge(next.project.experiments)) {
      counting.value = true;
      void nextPaint().then(() => (counting.value = false));
    }
    state.value = next;
    ready.value = true;
  });

  const isOpen = computed(() => state.value !== null);
  const project = computed(() => state.value?.project ?? NO_PROJECT);
  const status = computed(() => state.value?.status);

  function isQueued(id: string): boolean {
    return status.value?.queue.includes(id) ?? false;
  }

  function progressOf(id: string): ExperimentProgress | undefined {
    return isQueued(id) ? status.value?.progress?.experiments.find((progress) => progress.id === id) : undefined;
  }

  /** Carries out a command, or shows why it was refused. */
  function send(command: Command): Promise<string | undefined> {
    return notices.attempt(() => window.ringside.project.apply(command));
  }

  return { state, ready, counting, isOpen, project, status, isQueued, progressOf, send };
});
