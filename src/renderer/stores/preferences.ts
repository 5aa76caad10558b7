import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { AppInfo } from '../../preload/api/app';
import type { Preferences } from '../../preload/api/preferences';
import { useNotices } from './notices';

export const usePreferences = defineStore('preferences', () => {
  const notices = useNotices();
  const values = shallowRef<Preferences>();
  const info = shallowRef<AppInfo>();

  window.ringside.preferences.onChange((next) => (values.value = next));
  void notices.attempt(async () => {
    [values.value, info.value] = await Promise.all([window.ringside.preferences.get(), window.ringside.app.info()]);
  });

  const cores = computed(() => info.value?.cores ?? 1);
  const workers = computed(() => Math.min(values.value?.workers ?? Infinity, cores.value));

  async function change(changes: Partial<Preferences>): Promise<void> {
    await notices.attempt(async () => (values.value = await window.ringside.preferences.set(changes)));
  }

  return { values, info, cores, workers, change };
});
