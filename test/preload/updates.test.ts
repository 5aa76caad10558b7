import fc from 'fast-check';
import { serialize } from 'node:v8';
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
  const sizes = send('snapshot', changeFor({ project, status })).map((update) => serialize(update).length);
  expect(states).toEqual([{ project, status, ...title }]);
  expect(Math.max(...sizes)).toBeLessThan(JSON.stringify(project).length / 25);
});

test('results of any mixture of shapes arrive as they were', () => {
  const number = fc.oneof(fc.constant(1), fc.double({ min: 1e-300, max: 1e300, noNaN: true }));
  const result = fc.record(
    {
      kind: fc.constantFrom('abundance', 'threshold'),
      estimate: fc.option(number),
      flags: fc.subarray(['rare-events', 'effort-limit']),
      band: fc.record({ mean: number }),
      limit: number,
    },
    { requiredKeys: ['kind', 'estimate', 'flags'] },
  );
  const arrives = fc.property(fc.array(result, { maxLength: 4 }), (drawn) => {
    const { states, send, project } = pageAndProject(0);
    const results = structuredClone(Object.fromEntries(drawn.map((one, index) => [`key ${index}`, one])));
    project.experiments[0].results = results;
    send('snapshot', changeFor({ project, status }));
    expect(states[0].project.experiments[0].results).toStrictEqual(results);
  });
  fc.assert(arrives, { seed: 1, numRuns: 300 });
});

test('continuations, which only workers need, stay behind', () => {
  const { states, send, project } = pageAndProject(2);
  project.experiments[0].results['key 1'].continuation = 'chains';
  send('snapshot', changeFor({ project, status }));
  expect(states[0].project.experiments[0].results).toEqual(resultsFrom(0, 2));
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
