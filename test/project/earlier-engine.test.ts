import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { distinctPointsOf } from '../../src/engine/experiment/plan';
import { taskFor } from '../../src/engine/experiment/task';
import { startTask } from '../../src/engine/tasks/start';
import { methodsText } from '../../src/project/export/methods';
import { projectText } from '../../src/project/file/format';
import { parseProject } from '../../src/project/file/parse';
import { summarize } from '../../src/project/status';
import { compare, exactAnswer } from '../audit/audit';
import { solve } from '../engine/cases';
import { openSession, ringsideJson, runAll, temporaryFolder } from './helpers';

// Written by the code of the first release, with points finished, under way and not begun.
const FIXTURE = 'test/fixtures/projects/version-1-unfinished.ringside';
const text = readFileSync(FIXTURE, 'utf8');
const stored = JSON.parse(text).experiments;

function copied() {
  const path = join(temporaryFolder(), 'old.ringside');
  copyFileSync(FIXTURE, path);
  return path;
}

const tasksOf = ({ design }) => [...distinctPointsOf(design)].map((point) => taskFor(design, point));

test('finished results keep their numbers, and only the one that cannot be believed is flagged', () => {
  const [small, large] = parseProject(text, 'old').experiments;
  const [[key, result]] = Object.entries(stored[0].results);
  expect(small.results).toEqual({ [key]: { ...result, flags: ['doubtful-error'] } });
  expect(large.results).toEqual(stored[1].results);
});

test('saving and opening again changes nothing more', () => {
  const project = parseProject(text, 'old');
  expect(parseProject(projectText(project), 'old')).toEqual(project);
});

test('every checkpoint is continued from where it stood, also after another interruption', () => {
  const resumed = parseProject(text, 'old').experiments.flatMap((experiment) =>
    tasksOf(experiment).flatMap((task) => {
      const checkpoint = experiment.checkpoints[task.key];
      return checkpoint ? [{ task, checkpoint }] : [];
    }),
  );
  expect(resumed).toHaveLength(6);
  for (const { task, checkpoint } of resumed) {
    const job = startTask(task, { checkpoint });
    expect(job.progress()).toBeGreaterThan(startTask(task).progress());
    const whole = solve(task, { checkpoint });
    expect(whole).toMatchObject({ engine: 2, begunWith: 1, flags: [] });
    expect(job.advance() ?? solve(task, { checkpoint: job.checkpoint() })).toEqual(whole);
  }
});

test('an unfinished project is finished and extended, with the right answers, and says which engine did what', async () => {
  const session = await openSession(copied());
  const { experiments } = session.project;
  const [small] = experiments;
  const design = { ...small.design, values: { ...small.design.values, cost: [0.1, 0.2, 0.3, 0.4, 0.5] } };
  await session.apply({ type: 'set-design', id: small.id, design });
  await runAll(session);
  expect(experiments.map((experiment) => summarize(experiment).status)).toEqual(stored.map(() => 'finished'));
  for (const experiment of [small, ...experiments.slice(3)]) {
    for (const task of tasksOf(experiment).filter(({ key }) => experiment.results[key].engine === 2)) {
      const scores = compare(experiment.results[task.key], exactAnswer(task)).map(({ score }) => score);
      expect(Math.max(...scores, scores.length ? 0 : Infinity)).toBeLessThan(4);
    }
  }
  expect(methodsText(small)).toContain(
    'engine version 1 for 1 point and 2 for 4 points; version 1 began 2 of the later',
  );
  expect(methodsText(small)).toContain('1 of 5 points had an error bar that makes no allowance for rare events');
  expect(methodsText(experiments[4])).toContain('We counted takeovers');
});

test('a doubtful point is redone on request, and no other', async () => {
  const path = copied();
  expect(await ringsideJson('run', path)).toMatchObject({ done: 9, unconverged: 1 });
  const before = parseProject(readFileSync(path, 'utf8'), 'old').experiments;
  expect(await ringsideJson('run', path, '--redo-doubtful')).toMatchObject({ done: 9, unconverged: 0 });
  const after = parseProject(readFileSync(path, 'utf8'), 'old').experiments;
  const [task] = tasksOf(after[0]);
  expect(after[0].results).toEqual({ ...before[0].results, [task.key]: solve(task) });
  expect(after.slice(1)).toEqual(before.slice(1));
});
