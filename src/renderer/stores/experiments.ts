import { defineStore } from 'pinia';
import { createDesign } from '../../engine/experiment/design';
import type { Design } from '../../engine/experiment/schema';
import type { Network } from '../../engine/model/model';
import type { Times } from '../../project/forecast/estimate';
import { presetDesign, type Preset, type Protocol } from '../../project/presets';
import type { Experiment } from '../../project/project';
import { timesOf } from '../welcome/preset-time';
import { useHistories } from './history';
import { useNotices } from './notices';
import { useProject } from './project';
import { useRuns } from './runs';
import { useView } from './view';

function startingDesign(): Design {
  return createDesign({
    families: [{ kind: 'equal' }],
    values: { beta: [1.5, 2, 3], cost: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5] },
    question: { kind: 'abundance', reference: 'band' },
  });
}

/** Adding and removing experiments, from wherever in the window it is asked for. */
export const useExperiments = defineStore('experiments', () => {
  const open = useProject();
  const view = useView();
  const { attempt, notify } = useNotices();
  const histories = useHistories();
  const api = window.ringside.project;

  async function ensureProject(): Promise<void> {
    if (!open.isOpen) await api.create();
  }

  function unusedName(): string {
    const names = new Set(open.project.experiments.map(({ name }) => name));
    let number = names.size + 1;
    while (names.has(`Experiment ${number}`)) number++;
    return `Experiment ${number}`;
  }

  async function add(design: Design = startingDesign()): Promise<void> {
    await attempt(ensureProject);
    const id = await open.send({ type: 'add', name: unusedName(), design });
    if (id) view.show(id, 'design');
  }

  async function addNetwork(id: string, network: Network): Promise<void> {
    if (!open.isOpen) await attempt(ensureProject);
    await open.send({ type: 'add-network', id, network });
  }

  async function addPreset(preset: Preset, protocol: Protocol): Promise<string | undefined> {
    const { title, notes, figure, networks } = preset;
    for (const [id, network] of Object.entries(networks)) await api.apply({ type: 'add-network', id, network });
    return api.apply({ type: 'add', name: title, notes, figure, design: presetDesign(preset, protocol) });
  }

  /** Presets join the open project, or start one. */
  async function addPresets(presets: Preset[], protocol: Protocol, then: 'run' | 'edit'): Promise<void> {
    await attempt(async () => {
      await ensureProject();
      const ids: string[] = [];
      const times: Record<string, Times> = {};
      for (const preset of presets) {
        const id = await addPreset(preset, protocol);
        if (!id) continue;
        times[id] = timesOf(preset, protocol);
        if (ids.push(id) === 1) view.show(id, then === 'run' ? 'results' : 'design');
      }
      if (then === 'run') await useRuns().start(ids, times);
    });
  }

  async function duplicate({ id }: Experiment): Promise<void> {
    const copy = await open.send({ type: 'duplicate', id });
    if (copy) view.show(copy, 'design');
  }

  async function undo(): Promise<void> {
    histories.removalIsLatest = false;
    const id = await open.send({ type: 'undo' });
    if (id) view.show(id);
  }

  /** Says that work was thrown away, and makes that the next thing to undo. */
  function offerUndo(text: string): void {
    histories.removalIsLatest = true;
    notify(text, { tone: 'info', action: { label: 'Undo', run: undo } });
  }

  async function remove({ id, name }: Experiment, type: 'delete' | 'clear-results'): Promise<void> {
    await attempt(async () => {
      await api.apply({ type, id });
      const text = type === 'delete' ? `Deleted “${name}”.` : `Cleared the results of “${name}”.`;
      offerUndo(text);
    });
  }

  async function moveBy({ id }: Experiment, places: number): Promise<void> {
    const { experiments } = open.project;
    const index = experiments.findIndex((experiment) => experiment.id === id) + places;
    if (index >= 0 && index < experiments.length) await open.send({ type: 'move', id, index });
  }

  return { add, addNetwork, addPresets, duplicate, remove, undo, offerUndo, moveBy };
});
