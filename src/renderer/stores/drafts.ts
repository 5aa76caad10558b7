import { defineStore } from 'pinia';
import { shallowReactive } from 'vue';
import { compareDesigns } from '../../engine/experiment/compare';
import { designSchema, infinityAsText, type Design } from '../../engine/experiment/schema';
import { designProblems } from '../../engine/experiment/validate';
import type { Experiment } from '../../project/project';
import { hasWork } from '../experiment/standing';
import { useNotices } from './notices';
import { useProject } from './project';

const PAUSE_MS = 250;
const storageKey = (id: string): string => `draft:${id}`;

function stored(id: string): Design | undefined {
  const text = localStorage.getItem(storageKey(id));
  return text ? designSchema.safeParse(JSON.parse(text)).data : undefined;
}

/**
 * Edits of designs that the project does not hold yet: those with a mistake in them, and those that bear on work already
 * done, which wait for the user's word. They outlast the window. Any other edit goes into the project by itself.
 */
export const useDrafts = defineStore('drafts', () => {
  const open = useProject();
  const notices = useNotices();
  const drafts = shallowReactive(new Map<string, Design | undefined>());
  const unreadTexts = new Map<string, Map<string, string>>();
  const timers = new Map<string, number>();

  function draftOf(id: string): Design | undefined {
    if (!drafts.has(id)) drafts.set(id, stored(id));
    return drafts.get(id);
  }

  /** What was typed into an experiment's fields and could not be read, by the field's label. */
  function unreadOf(id: string): Map<string, string> {
    const texts = unreadTexts.get(id) ?? new Map<string, string>();
    unreadTexts.set(id, texts);
    return texts;
  }

  function discard(id: string): void {
    drafts.set(id, undefined);
    localStorage.removeItem(storageKey(id));
  }

  /** Puts the draft into the project, or throws the reason why not. */
  async function commit(id: string, type: 'set-design' | 'trim-design' = 'set-design'): Promise<void> {
    clearTimeout(timers.get(id));
    const design = draftOf(id);
    if (!design) return;
    await window.ringside.project.apply({ type, id, design });
    if (drafts.get(id) === design) discard(id);
  }

  function needsConsent(experiment: Experiment, design: Design): boolean {
    return (
      (hasWork(experiment) || open.isQueued(experiment.id)) && compareDesigns(experiment.design, design) !== 'same'
    );
  }

  function commitIfHarmless(id: string): void {
    const experiment = open.project.experiments.find((candidate) => candidate.id === id);
    const design = draftOf(id);
    if (!experiment || !design || designProblems(design, open.project.networks).length > 0) return;
    if (!needsConsent(experiment, design)) void notices.attempt(() => commit(id));
  }

  function edit(id: string, design: Design): void {
    // Through text, so that no reactive proxy from a field reaches the bridge, which cannot copy one.
    const text = JSON.stringify(design, infinityAsText);
    // In a formula or a label, "inf" is text.
    const { game } = JSON.parse(text);
    drafts.set(id, { ...JSON.parse(text, (_key, value) => (value === 'inf' ? Infinity : value)), game });
    clearTimeout(timers.get(id));
    timers.set(id, window.setTimeout(commitIfHarmless, PAUSE_MS, id));
    localStorage.setItem(storageKey(id), text);
  }

  return { draftOf, unreadOf, edit, commit, commitIfHarmless, discard, needsConsent };
});
