import { expect, test } from 'vitest';
import { createDesign } from '../../src/engine/experiment/design';
import { changeFor, receiveUpdates, updatesFor } from '../../src/preload/updates';
import { createExperiment } from '../../src/project/project';

const title = { name: 'study', unsaved: false };
const status = { path: 'study.ringside', state: 'idle', queue: [] };
const resultsFrom = (first, count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`key ${first + index}`, { mean: 1 / (index + 3) }]));

function pageAndProject(count) {
  const states = [];
  const receive = receiveUpdates((state) => states.push(state));
  const send = (type, change) =>
    [...updatesFor(type, change, title)].map((update) => (receive(structuredClone(update)), update));
  const experiment = {
    ...createExperiment('Large', createDesign({ values: { beta: [Infinity] } })),
    results: resultsFrom(0, count),
  };
  const networks = { pair: { name: 'pair', labels: ['a', 'b'], from: [0], to: [1], weight: [0.1] } };
  return { states, send, id: experiment.id, project: { experiments: [experiment], networks } };
}

test('100,000 results arrive whole, in one state, through small messages', () => {
  const { states, send, project } = pageAndProject(100_000);
  const sizes = send('snapshot', changeFor({ project, status })).map((update) => JSON.stringify(update).length);
  expect(states).toEqual([{ project, status, ...title }]);
  expect(Math.max(...sizes)).toBeLessThan(JSON.stringify(project).length / 25);
});

test('changes add results or replace them, and leave the rest as it was', () => {
  const { states, send, project, id } = pageAndProject(3);
  const change = (...experiments) => send('change', { order: [id], experiments, status });
  send('snapshot', changeFor({ project, status }));
  change({ id, fields: {}, results: resultsFrom(3, 2) });
  change({ id, fields: { results: {} } });
  change();
  expect(states.map(({ project }) => Object.keys(project.experiments[0].results).length)).toEqual([3, 5, 0, 0]);
  expect(states[3].project).toBe(states[2].project);
  expect(states[3].project.networks).toBe(states[0].project.networks);
});

test('a change heard before the snapshot leaves no trace', () => {
  const { states, send, project, id } = pageAndProject(1);
  send('change', { order: [id], experiments: [{ id, fields: {}, results: resultsFrom(7, 1) }], status });
  send('snapshot', changeFor({ project, status }));
  expect(states).toEqual([{ project, status, ...title }]);
});
