import type { Results } from '../engine/experiment/result';
import type { Networks } from '../engine/experiment/task';
import { applyChange, type SessionChange, type SessionSnapshot } from '../project/session/state';
import { addColumns, toColumns, type ResultColumns } from './result-columns';

export interface ProjectTitle {
  name: string;
  /** It has no file of the user's yet. It is autosaved all the same, in the app's own folder. */
  unsaved: boolean;
}

export type OpenProject = SessionSnapshot & ProjectTitle;

/**
 * The context bridge copies objects property by property, which would freeze the window on a large project. So
 * results and networks go ahead of their change: networks as JSON, results in pages that are each read within a frame.
 */
export type ProjectUpdate =
  | { type: 'results'; id: string; replace: boolean; columns: ResultColumns }
  | { type: 'networks'; json: string }
  | { type: 'snapshot' | 'change'; change: SessionChange; title: ProjectTitle }
  | { type: 'closed' };

const PAGE_SIZE = 2000;

function* pagesOf(id: string, results: Results, replace: boolean): Generator<ProjectUpdate> {
  const keys = Object.keys(results);
  for (let start = 0; start < keys.length; start += PAGE_SIZE) {
    yield { type: 'results', id, replace, columns: toColumns(keys.slice(start, start + PAGE_SIZE), results) };
  }
}

export function* updatesFor(
  type: 'snapshot' | 'change',
  { networks, ...change }: SessionChange,
  title: ProjectTitle,
): Generator<ProjectUpdate> {
  if (networks) yield { type: 'networks', json: JSON.stringify(networks) };
  const experiments: SessionChange['experiments'] = [];
  for (const { id, fields, results } of change.experiments) {
    if (fields.results) yield* pagesOf(id, fields.results, true);
    if (results) yield* pagesOf(id, results, false);
    experiments.push({ id, fields: fields.results ? { ...fields, results: {} } : fields });
  }
  yield { type, change: { ...change, experiments }, title };
}

/** The change that leads from nothing to this snapshot. */
export function changeFor({ project, status }: SessionSnapshot): SessionChange {
  return {
    order: project.experiments.map(({ id }) => id),
    experiments: project.experiments.map((fields) => ({ id: fields.id, fields })),
    networks: project.networks,
    status,
  };
}

/** Puts updates together again, and calls the listener with each new state: null when no project is open. */
export function receiveUpdates(listener: (state: OpenProject | null) => void): (update: ProjectUpdate) => void {
  let state: OpenProject | null = null;
  let networks: Networks | undefined;
  const replaced = new Map<string, Results>();
  const added = new Map<string, Results>();

  function complete(change: SessionChange): SessionChange {
    const experiments = change.experiments.map(({ id, fields }) => ({
      id,
      fields: replaced.has(id) ? { ...fields, results: replaced.get(id) } : fields,
      results: added.get(id),
    }));
    const whole = { ...change, experiments, networks };
    networks = undefined;
    replaced.clear();
    added.clear();
    return whole;
  }

  return (update) => {
    if (update.type === 'results') {
      const pending = update.replace ? replaced : added;
      const results = pending.get(update.id) ?? {};
      addColumns(results, update.columns);
      pending.set(update.id, results);
    } else if (update.type === 'networks') {
      networks = JSON.parse(update.json);
    } else if (update.type === 'closed') {
      listener((state = null));
    } else {
      const change = complete(update.change);
      const empty = { project: { experiments: [], networks: {} }, status: change.status };
      const before = update.type === 'snapshot' ? empty : state;
      // A page that has just loaded may hear changes before its snapshot, which will include them.
      if (before) listener((state = { ...applyChange(before, change), ...update.title }));
    }
  };
}
