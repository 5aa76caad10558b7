import { expect, it } from 'vitest';
import { createDesign } from '../../src/engine/experiment/design';
import { pointsOf } from '../../src/engine/experiment/plan';
import { taskFor } from '../../src/engine/experiment/task';
import { startTask } from '../../src/engine/tasks/start';
import { methodsText } from '../../src/project/export/methods';
import { projectText } from '../../src/project/file/format';
import { parseProject } from '../../src/project/file/parse';
import { withChoice } from '../../src/project/import/choices';
import { networkId } from '../../src/project/import/identity';
import { summaryOf } from '../../src/project/import/summary';
import { createExperiment } from '../../src/project/project';
import { read } from './helpers';

const TEXT = 'from,to,n_bouts\na,b,1\nb,a,2\nb,c,3\nc,c,1\nc,a,0\nx,y,1';
const CHOICES = { selfLoops: 'drop', directed: 'max', components: 'largest', negativeWeights: 'drop' };
const [network] = read(TEXT, CHOICES, 'wrens_*2*.csv').networks;

function methodsFor(stored) {
  const structure = { kind: 'network', interaction: 'net', competition: 'net' };
  const design = createDesign({ structure, method: { kind: 'exact' }, values: { cost: [0.2] } });
  const experiment = createExperiment('Wrens', design);
  const [point] = pointsOf(design);
  const job = startTask(taskFor(design, point, { net: stored }));
  while (!experiment.results[point.key]) experiment.results[point.key] = job.advance();
  const opened = parseProject(projectText({ experiments: [experiment], networks: { net: stored } }));
  return methodsText(opened.experiments[0], opened.networks);
}

it('keeps the choices in the project, and reports those that changed the network', () => {
  expect(methodsFor(network)).toContain(
    'was read from “wrens_*2*.csv” (Edge list), with weights from column “n_bouts”. On import, 1 edge was left out for a ' +
      'weight of 0; 1 self-loop was left out; 3 directed edges were made undirected with the larger weight of the two ' +
      'directions; 2 sites were left out for lying outside the largest component.',
  );
});

it('opens a network without a record under the same id, and claims nothing about it', () => {
  const { imported, ...bare } = network;
  expect(networkId(bare)).toBe(networkId(network));
  expect(methodsFor(bare)).not.toMatch(/read from|import/);
});

it('sums up a network in one line', () => {
  expect(summaryOf(network)).toBe('Edge list, 3 sites, 2 edges, total weight 5, weight column "n_bouts"');
});

it('forgets the columns chosen when the table is cut anew', () => {
  const choices = { sites: '2,3', weights: '4', selfLoops: 'drop' };
  expect(withChoice(choices, 'separator', 'tab')).toEqual({ separator: 'tab', selfLoops: 'drop' });
  expect(withChoice(choices, 'weights', 'none')).toEqual({ ...choices, weights: 'none' });
});
