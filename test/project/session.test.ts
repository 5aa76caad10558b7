import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { precisionMethod } from '../../src/engine/experiment/design';
import { copyPathIn } from '../../src/project/file/backup';
import { readProject } from '../../src/project/file/read';
import { applyChange } from '../../src/project/session/state';
import { summarize } from '../../src/project/status';
import {
  openSession,
  PATIENCE,
  projectOf,
  quickDesign,
  runAll,
  temporaryFolder,
  watchedWorkers,
  writeProject,
} from './helpers';

const names = ({ project }) => project.experiments.map(({ name }) => name);

async function finishedSession(options = {}, design = quickDesign()) {
  const session = await openSession(writeProject(projectOf(design)), options);
  await runAll(session);
  const [experiment] = session.project.experiments;
  return { session, experiment, id: experiment.id, results: structuredClone(experiment.results) };
}

describe('editing', () => {
  test('edits reach the file by themselves, and a window follows them and a run', async () => {
    const session = await openSession(writeProject(projectOf(quickDesign())));
    let view = structuredClone(session.snapshot());
    session.onChange((change) => (view = applyChange(view, structuredClone(change))));
    const id = await session.apply({ type: 'add', name: ' Second ', design: quickDesign([0.5]) });
    await runAll(session);
    expect(view).toEqual(session.snapshot());
    await session.apply({ type: 'duplicate', id });
    await session.apply({ type: 'rename', id, name: 'Renamed' });
    await session.apply({ type: 'set-notes', id, notes: 'A note' });
    await session.apply({ type: 'move', id, index: 0 });
    await session.apply({ type: 'clear-results', id });
    expect(names(view)).toEqual(['Renamed', 'Study 1', 'Second (copy)']);
    expect(view.project.experiments.map((each) => summarize(each).status)).toEqual(['new', 'finished', 'finished']);
    expect(view).toEqual(session.snapshot());
    await expect.poll(() => readProject(session.path), PATIENCE).toEqual(session.project);
  });

  test('undo brings back what was deleted or cleared, and never overwrites newer work', async () => {
    const { session, id, results } = await finishedSession();
    await session.apply({ type: 'add', name: 'Second', design: quickDesign() });
    await session.apply({ type: 'delete', id });
    expect([names(session), session.status.undo]).toEqual([['Second'], 'Delete “Study 1”']);
    await session.apply({ type: 'undo' });
    expect(session.project.experiments[0]).toMatchObject({ id, results });

    await session.apply({ type: 'clear-results', id });
    await session.apply({ type: 'set-design', id, design: quickDesign([0.1], { seed: 2 }) });
    await session.apply({ type: 'undo' });
    expect(names(session)).toEqual(['Study 1', 'Study 1 (restored)', 'Second']);
    expect(session.project.experiments.map((each) => each.results)).toEqual([{}, results, {}]);
    await expect(session.apply({ type: 'undo' })).rejects.toThrow(/nothing to undo/);
  });

  test('a refused command changes nothing', async () => {
    const session = await openSession(writeProject(projectOf(quickDesign())));
    const before = structuredClone(session.project);
    const { id } = before.experiments[0];
    await expect(session.apply({ type: 'rename', id, name: ' ' })).rejects.toThrow(/needs a name/);
    await expect(session.apply({ type: 'set-design', id, design: quickDesign([]) })).rejects.toThrow(/at least one/);
    await expect(session.apply({ type: 'run', ids: [id, 'gone'] })).rejects.toThrow(/no longer/);
    expect(session.project).toEqual(before);
  });
});

describe('extending', () => {
  test('runs only the missing work, and ends as a fresh run would', async () => {
    const { starts, spawnWorker } = watchedWorkers();
    const method = precisionMethod(0.01);
    const { session, experiment, id } = await finishedSession({ spawnWorker }, quickDesign([0.1], { method }));
    starts.length = 0;
    await session.apply({ type: 'set-design', id, design: quickDesign([0.1, 0.25], { method }) });
    await runAll(session);
    expect(starts.map(({ task }) => task.values.cost)).toEqual([0.25]);

    const least = Math.min(...Object.values(experiment.results).map(({ standardError }) => standardError));
    const tighter = { ...experiment.design, method: precisionMethod(least * 0.9) };
    await session.apply({ type: 'set-design', id, design: tighter });
    await session.apply({ type: 'add', name: 'Fresh', design: tighter });
    await runAll(session);
    expect(starts.filter(({ resumption }) => resumption.previous)).toHaveLength(2);
    expect(experiment.results).toEqual(session.project.experiments[1].results);
  });

  test('a changed model never keeps old results', async () => {
    const { session, experiment, id, results } = await finishedSession();
    const design = quickDesign(undefined, { game: { kind: 'snowdrift' } });
    await expect(session.apply({ type: 'set-design', id, design })).rejects.toThrow(/Make a copy/);
    await session.apply({ type: 'duplicate', id, design });
    expect(experiment.design.game.kind).toBe('donation');
    expect(session.project.experiments.map((each) => each.results)).toEqual([results, {}]);
  });

  test('results of a later engine are never added to', async () => {
    const { session, experiment, id } = await finishedSession();
    for (const result of Object.values(experiment.results)) result.engine = 99;
    await session.apply({ type: 'set-design', id, design: quickDesign([0.1, 0.2, 0.3, 0.4]) });
    expect(summarize(experiment).status).toBe('other-engine');
    await expect(session.apply({ type: 'run', ids: [id] })).rejects.toThrow(/engine version 99/);
    await session.apply({ type: 'duplicate', id });
    expect(session.project.experiments[1].results).toEqual({});
  });
});

describe('the file', () => {
  test('is open in one place at a time, by any of its names', async () => {
    const path = writeProject(projectOf(quickDesign()));
    const first = await openSession(path);
    const other = await openSession(writeProject(projectOf()));
    symlinkSync(dirname(path), join(dirname(other.path), 'link'), 'junction');
    const alias = join(dirname(other.path), 'link', 'study.ringside');
    await expect(openSession(alias)).rejects.toMatchObject({ problem: 'locked' });
    await expect(other.saveAs(path)).rejects.toMatchObject({ problem: 'locked' });
    await first.close();
    expect(names(await openSession(path))).toEqual(['Study 1']);
  });

  test('a lock from another computer holds until it is stale, and its old owner then cannot write', async () => {
    const path = writeProject(projectOf(quickDesign()));
    const lock = join(dirname(path), '.study.ringside.lock');
    const sleeper = await openSession(path);
    writeFileSync(lock, JSON.stringify({ pid: 1, host: 'elsewhere', token: 'theirs' }));
    const tomorrow = new Date(Date.now() + 86_400_000);
    utimesSync(lock, tomorrow, tomorrow);
    await sleeper.apply({ type: 'add', name: 'Late', design: quickDesign() });
    await expect(sleeper.save()).rejects.toThrow(/on the computer elsewhere/);
    await sleeper.close({ discard: true });
    await expect(openSession(path)).rejects.toMatchObject({ problem: 'locked' });
    utimesSync(lock, 0, 0);
    expect(names(await openSession(path))).toEqual(['Study 1']);
  });

  test('is not replaced by the copy in an export once someone has worked in it', async () => {
    const folder = temporaryFolder();
    const path = writeProject(projectOf(quickDesign()), copyPathIn(folder));
    expect(copyPathIn(folder)).toBe(path);
    const session = await openSession(path);
    expect(copyPathIn(folder)).toBe(join(folder, 'project-2.ringside'));
    await session.apply({ type: 'add', name: 'More', design: quickDesign() });
    await session.close();
    expect(copyPathIn(folder)).toBe(join(folder, 'project-2.ringside'));
  });

  test('a change by another program is not overwritten, but a mere touch is no obstacle', async () => {
    const session = await openSession(writeProject(projectOf(quickDesign())));
    const { id } = session.project.experiments[0];
    utimesSync(session.path, 0, 0);
    await session.apply({ type: 'rename', id, name: 'Ours' });
    await session.save();
    writeFileSync(session.path, readFileSync(session.path, 'utf8').replace('Ours', 'Theirs'));
    await session.apply({ type: 'set-notes', id, notes: 'More' });
    await expect(session.save()).rejects.toThrow(/Another program has changed/);
    expect(readFileSync(session.path, 'utf8')).toContain('Theirs');
  });

  test('a failed save is shown, keeps the session open, and Save As rescues the work', async () => {
    const path = writeProject(projectOf(quickDesign()));
    const session = await openSession(path);
    const disk = join(dirname(path), 'disk');
    mkdirSync(disk);
    await session.saveAs(join(disk, 'moved.ringside'));
    rmSync(disk, { recursive: true });
    await session.apply({ type: 'add', name: 'Precious', design: quickDesign() });
    await expect.poll(() => session.status.saveError, PATIENCE).toMatch(/folder does not exist/);
    await expect(session.close()).rejects.toThrow(/could not be written/);
    await session.saveAs(path);
    expect(session.status).toMatchObject({ path, saveError: null });
    await session.close();
    expect(names({ project: await readProject(`${path}.bak`) })).toEqual(['Study 1', 'Precious']);
    expect(existsSync(join(dirname(path), '.study.ringside.lock'))).toBe(false);
  });
});
