import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { ringside, ringsideJson } from '../project/helpers';

const CONTACTS = resolve('test/fixtures/awkward-networks/contacts-t-i-j-classes.dat');
const FLAGS = ['--network-sites', '2,3', '--network-weights', 'count'];

it('says how a file is read, or names the flag that it needs', async () => {
  const asked = await ringside('network', CONTACTS, '--json');
  expect(asked).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(/--network-sites 2,3\|1,2/) });
  expect(await ringsideJson('network', CONTACTS, ...FLAGS)).toMatchObject({
    format: 'Edge list',
    sites: 4,
    edges: 5,
    totalWeight: 8,
    weightColumn: null,
    countsContacts: true,
    choices: { sites: '2,3', weights: 'count', separator: 'tab' },
  });
});

it('says what was read before it computes', async () => {
  const { stderr } = await ringside('theory', '--network', CONTACTS, ...FLAGS);
  expect(stderr).toContain('classes.dat: Edge list, 4 sites, 5 edges, total weight 8, weights by counting contacts.\n');
});
