import { InputError } from '../../engine/errors';
import type { Design } from '../../engine/experiment/schema';
import { compareDesigns, sharesResults } from '../../engine/experiment/compare';
import { distinctKeysOf } from '../../engine/experiment/plan';
import { networksOf, type Networks } from '../../engine/experiment/task';
import { parseDesign } from '../../engine/experiment/validate';
import { networkId, networksFor } from '../import/identity';
import { checkProjectSize } from '../limits';
import { createExperiment, experimentOf, type Experiment, type Project } from '../project';
import { asksTheSame, laterEngineOf } from '../status';
import type { Command, CommandOf } from './commands';
import { keptResults } from './kept-results';
import { derivedName } from './names';

export type QueueCommand = CommandOf<'run' | 'move-in-queue' | 'dequeue' | 'pause' | 'resume' | 'stop'>;
export type Edit = Exclude<Command, QueueCommand>;

const MAX_UNDO = 20;

/** An experiment as it was before something of it was thrown away. */
interface Removal {
  label: string;
  index: number;
  experiment: Experiment;
  networks: Networks;
  /** The design that it was left with. */
  left: Design;
}

export function moved<Each>(list: Each[], each: Each, index: number): Each[] {
  return list.filter((other) => other !== each).toSpliced(index, 0, each);
}

const isEmpty = (table: object): boolean => Object.keys(table).length === 0;

function hasNoWorkBeyond(present: Experiment, old: Experiment): boolean {
  return (['results', 'checkpoints'] as const).every((part) =>
    Object.entries(present[part]).every(([key, work]) => old[part][key] === work),
  );
}

/** Changes a project, wholly or not at all. A changed field is replaced, never altered in place. */
export class Editor {
  private readonly removals: Removal[] = [];

  constructor(private readonly project: Project) {}

  get undoLabel(): string | null {
    return this.removals.at(-1)?.label ?? null;
  }

  /** Gives the id of what the edit made. */
  apply(edit: Edit): string | undefined {
    const { project } = this;
    if (edit.type === 'add') return this.add(edit);
    if (edit.type === 'undo') return this.undo();
    if (edit.type === 'add-network') return this.addNetwork(edit);
    if (edit.type === 'remove-network') return void this.removeNetwork(edit.id);
    const experiment = experimentOf(project, edit.id);
    switch (edit.type) {
      case 'duplicate':
        return this.duplicate(experiment, edit);
      case 'rename':
        return void (experiment.name = edit.name);
      case 'set-notes':
        return void (experiment.notes = edit.notes);
      case 'set-figure':
        return void (experiment.figure = edit.figure);
      case 'set-design':
        return void this.setDesign(experiment, parseDesign(edit.design, project.networks));
      case 'trim-design':
        return void this.trimDesign(experiment, parseDesign(edit.design, project.networks));
      case 'move':
        return void (project.experiments = moved(project.experiments, experiment, edit.index));
      case 'delete':
        this.remember(`Delete “${experiment.name}”`, experiment);
        return void (project.experiments = project.experiments.filter((other) => other !== experiment));
      case 'clear-results':
        this.remember(`Clear the results of “${experiment.name}”`, experiment);
        return void Object.assign(experiment, { results: {}, checkpoints: {}, failures: {} });
      case 'clear-doubtful':
        return void this.clearDoubtful(experiment);
    }
  }

  private clearDoubtful(experiment: Experiment): void {
    const sound = Object.entries(experiment.results).filter(([, { flags }]) => !flags.includes('doubtful-error'));
    this.remember(`Redo the doubtful points of “${experiment.name}”`, experiment);
    experiment.results = Object.fromEntries(sound);
  }

  private insert(experiment: Experiment, index: number): string {
    const experiments = this.project.experiments.toSpliced(index, 0, experiment);
    checkProjectSize(experiments);
    this.project.experiments = experiments;
    return experiment.id;
  }

  private add({ name, design, notes = '', figure }: CommandOf<'add'>): string {
    const experiment = createExperiment(name, parseDesign(design, this.project.networks));
    return this.insert({ ...experiment, notes, figure: figure ?? experiment.figure }, Infinity);
  }

  private nameAfter({ name }: Experiment, word: 'copy' | 'restored'): string {
    return derivedName(
      name,
      word,
      this.project.experiments.map((other) => other.name),
    );
  }

  private duplicate(source: Experiment, { name, design: given }: CommandOf<'duplicate'>): string {
    const design = parseDesign(given ?? source.design, this.project.networks);
    const copy: Experiment = {
      ...createExperiment(name ?? this.nameAfter(source, 'copy'), design),
      notes: source.notes,
      figure: source.figure,
      results: laterEngineOf(source) === undefined ? keptResults(source, design) : {},
    };
    return this.insert(copy, this.project.experiments.indexOf(source) + 1);
  }

  private setDesign(experiment: Experiment, design: Design): void {
    const changesModel = compareDesigns(experiment.design, design) === 'changes';
    if (changesModel && !isEmpty(experiment.results)) {
      throw new InputError(
        `The results of “${experiment.name}” would not hold under these settings. Make a copy with the new settings instead.`,
      );
    }
    checkProjectSize(this.project.experiments.map((other) => (other === experiment ? { design } : other)));
    if (changesModel || !asksTheSame(experiment.design, design)) {
      if (!isEmpty(experiment.checkpoints)) this.remember(`Change the settings of “${experiment.name}”`, experiment);
      Object.assign(experiment, { checkpoints: {}, failures: {} });
    }
    experiment.design = design;
  }

  private trimDesign(experiment: Experiment, design: Design): void {
    if (!sharesResults(experiment.design, design)) return this.setDesign(experiment, design);
    checkProjectSize(this.project.experiments.map((other) => (other === experiment ? { design } : other)));
    this.remember(`Remove points from “${experiment.name}”`, experiment, design);
    const going = new Set(asksTheSame(experiment.design, design) ? distinctKeysOf(design) : []);
    const checkpoints = Object.fromEntries(Object.entries(experiment.checkpoints).filter(([key]) => going.has(key)));
    Object.assign(experiment, { design, results: keptResults(experiment, design), checkpoints, failures: {} });
  }

  private addNetwork({ network, id = networkId(network) }: CommandOf<'add-network'>): string {
    const { networks } = this.project;
    if (!Object.hasOwn(networks, id)) this.project.networks = { ...networks, [id]: network };
    else if (networkId(networks[id]) !== networkId(network))
      throw new InputError('The project already holds another network under that id.');
    return id;
  }

  private removeNetwork(id: string): void {
    const user = this.project.experiments.find(({ design }) => networksOf(design).includes(id));
    if (user) throw new InputError(`The experiment “${user.name}” runs on this network, so it cannot be removed.`);
    this.project.networks = Object.fromEntries(Object.entries(this.project.networks).filter(([key]) => key !== id));
  }

  private remember(label: string, experiment: Experiment, left = experiment.design): void {
    this.removals.push({
      label,
      left,
      index: this.project.experiments.indexOf(experiment),
      experiment: { ...experiment, results: { ...experiment.results } },
      networks: networksFor(experiment.design.structure, this.project.networks),
    });
    if (this.removals.length > MAX_UNDO) this.removals.shift();
  }

  /** Undoing must not itself lose work: if the experiment has moved on, the old one comes back beside it. */
  private undo(): string {
    const removal = this.removals.at(-1);
    if (!removal) throw new InputError('There is nothing to undo.');
    const { experiment: old, index, networks, left } = removal;
    const present = this.project.experiments.find(({ id }) => id === old.id);
    let { id } = old;
    if (!present) this.insert(old, index);
    else if (present.design === left && hasNoWorkBeyond(present, old))
      Object.assign(present, {
        design: old.design,
        results: old.results,
        checkpoints: old.checkpoints,
        failures: old.failures,
      });
    else id = this.insert({ ...old, id: crypto.randomUUID(), name: this.nameAfter(old, 'restored') }, index + 1);
    if (!isEmpty(networks)) this.project.networks = { ...networks, ...this.project.networks };
    this.removals.pop();
    return id;
  }
}
