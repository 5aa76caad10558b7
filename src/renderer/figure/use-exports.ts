import { ref, type Ref } from 'vue';
import { useNotices } from '../stores/notices';

interface Exports {
  busy: Ref<boolean>;
  /** Runs an export that gives a path, or null if the user gave up, and says how it went. */
  save: (work: () => Promise<string | null>) => Promise<void>;
  copy: (what: string, work: () => Promise<void>) => Promise<void>;
}

export function useExports(): Exports {
  const notices = useNotices();
  const busy = ref(false);
  async function run(work: () => Promise<string | null>): Promise<void> {
    busy.value = true;
    const news = await notices.attempt(work);
    busy.value = false;
    if (news) notices.notify(news);
  }
  return {
    busy,
    save: (work) => run(() => work().then((path) => path && `Saved ${path}`)),
    copy: (what, work) => run(() => work().then(() => `Copied ${what}.`)),
  };
}
