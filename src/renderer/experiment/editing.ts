import { computed, ref, watch, type ComputedRef, type Ref, type WritableComputedRef } from 'vue';
import { compareDesigns } from '../../engine/experiment/compare';
import { distinctPointsOf } from '../../engine/experiment/plan';
import type { Results } from '../../engine/experiment/result';
import type { Design } from '../../engine/experiment/schema';
import { designProblems, type Problem } from '../../engine/experiment/validate';
import type { Experiment } from '../../project/project';
import { keptResults } from '../../project/session/kept-results';
import { missingPoints } from '../../project/status';
import { useDrafts } from '../stores/drafts';
import { useExperiments } from '../stores/experiments';
import { useHistories } from '../stores/history';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';
import { useRuns } from '../stores/runs';
import { useView } from '../stores/view';
import { counted } from '../wording';
import { hasResults, hasWork, resultList, summaryOf } from './standing';

export interface Editing {
  /** What the form shows: the draft if there is one. */
  design: WritableComputedRef<Design>;
  problems: ComputedRef<Problem[]>;
  /** Set by the form: what is wrong with the text in its fields. */
  fieldProblems: Ref<string[]>;
  /** Every reason why the design cannot run. */
  mistakes: ComputedRef<string[]>;
  /** What waiting edits would do. `trims`: some points go and others stay. `replaces`: there is only work under way. */
  pending: ComputedRef<'extends' | 'trims' | 'changes' | 'replaces' | undefined>;
  /** The results that hold under the design shown. */
  kept: ComputedRef<Results>;
  /** How many of them do not. */
  dropped: ComputedRef<number>;
  /** The label of the button that runs it, or undefined when there is nothing to run. */
  action: ComputedRef<string | undefined>;
  /** Changes when the form must forget what was typed. */
  generation: Ref<number>;
  run: () => Promise<void>;
  runAsCopy: () => Promise<void>;
  /** Edits the design and runs it: as more work where it extends the experiment, and otherwise as a copy. */
  runWith: (next: Design) => Promise<void>;
  discard: () => void;
}

/** Names the history of an experiment's design. */
export const designKey = (id: string): string => `design ${id}`;

/** A reference band alone is not worth staying for. */
function hasPointAmong(design: Design, results: Results): boolean {
  for (const { key, role } of distinctPointsOf(design)) if (role !== 'band' && key in results) return true;
  return false;
}

/** An experiment's design as it is being edited, and what Run means for it. */
export function useEditing(experiment: Readonly<Ref<Experiment>>): Editing {
  const [open, drafts, view, notices] = [useProject(), useDrafts(), useView(), useNotices()];
  const [experiments, histories] = [useExperiments(), useHistories()];
  const { id } = experiment.value;
  const api = window.ringside.project;

  const design = computed({
    get: () => drafts.draftOf(id) ?? experiment.value.design,
    set: (next) => drafts.edit(id, next),
  });
  const networks = computed(() => open.project.networks);
  const problems = computed(() => designProblems(design.value, networks.value));
  const fieldProblems = ref<string[]>([]);
  const mistakes = computed(() => [
    ...new Set([...fieldProblems.value, ...problems.value.map(({ message }) => message)]),
  ]);
  const generation = ref(0);

  const kept = computed(() => keptResults(experiment.value, design.value));
  const dropped = computed(() => resultList(experiment.value).length - Object.keys(kept.value).length);
  const pending = computed(() => {
    const draft = drafts.draftOf(id);
    if (!draft || problems.value.length > 0 || !drafts.needsConsent(experiment.value, draft)) return undefined;
    if (compareDesigns(experiment.value.design, draft) === 'extends') return 'extends';
    if (!hasResults(experiment.value)) return 'replaces';
    return hasPointAmong(draft, kept.value) ? 'trims' : 'changes';
  });

  const action = computed(() => {
    if (pending.value === 'trims')
      return missingPoints({ design: design.value, results: kept.value }).length > 0 ? 'Apply and run' : 'Apply';
    if (pending.value)
      return { extends: 'Extend and run', changes: 'Run as a copy', replaces: 'Apply and run' }[pending.value];
    if (open.isQueued(id) || open.counting) return undefined;
    const { status } = summaryOf(experiment.value);
    if (status === 'finished') return undefined;
    if (status === 'other-engine') return 'Run as a copy';
    if (open.status?.state === 'running') return 'Add to queue';
    return { new: 'Run', partial: 'Continue', failed: 'Try again' }[status];
  });

  // Once the results are cleared or the run is stopped, a draft may have nothing left to wait for.
  watch(
    () => hasWork(experiment.value) || open.isQueued(id),
    () => drafts.commitIfHarmless(id),
    { immediate: true },
  );

  function discard(): void {
    const draft = drafts.draftOf(id);
    histories.record(designKey(id), design.value);
    forget();
    if (draft)
      notices.notify('Discarded the edits.', {
        tone: 'info',
        action: { label: 'Undo', run: () => drafts.edit(id, draft) },
      });
  }

  function forget(): void {
    drafts.discard(id);
    drafts.unreadOf(id).clear();
    generation.value++;
  }

  async function trim(): Promise<void> {
    const count = dropped.value;
    await drafts.commit(id, 'trim-design');
    if (count > 0) experiments.offerUndo(`Removed ${counted(count, 'result')}, and kept the others.`);
  }

  async function start(asCopy: boolean): Promise<void> {
    const hasMoreToRun = asCopy || action.value !== 'Apply';
    let target: string | undefined = id;
    if (asCopy) {
      target = await api.apply({ type: 'duplicate', id, design: design.value });
      forget();
      // What was drawn over the old model, such as its exact answer, does not belong over the new one.
      if (target)
        await api.apply({ type: 'set-figure', id: target, figure: { ...experiment.value.figure, overlays: [] } });
    } else {
      await (pending.value === 'trims' ? trim() : drafts.commit(id));
    }
    if (!target) return;
    view.show(target, 'results');
    if (hasMoreToRun) await useRuns().start([target]);
  }

  let starting = false;
  async function run(asCopy: boolean): Promise<void> {
    if (mistakes.value.length > 0) {
      view.show(id, 'design');
      return notices.notify(`This cannot run yet. ${mistakes.value[0]}`, { tone: 'warning' });
    }
    if (starting || !action.value) return;
    starting = true;
    await notices.attempt(() => start(asCopy));
    starting = false;
  }

  return {
    design,
    problems,
    fieldProblems,
    mistakes,
    pending,
    kept,
    dropped,
    action,
    generation,
    run: () => run(action.value === 'Run as a copy'),
    runAsCopy: () => run(true),
    runWith(next) {
      design.value = next;
      return run(action.value === 'Run as a copy');
    },
    discard,
  };
}
