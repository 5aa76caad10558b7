import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { exportEverything } from '../../src/figures/node/export-folder';
import { writeTogether } from '../../src/project/file/together';
import { projectOf, quickDesign, temporaryFolder } from './helpers';

vi.mock('node:fs/promises', async (original) => {
  const fs = await original();
  return { ...fs, rename: vi.fn(fs.rename) };
});

const contentsOf = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
const full = () => Object.assign(new Error('full'), { code: 'ENOSPC' });

test('whichever rename fails, the folder stays as it was, and old never lies beside new', async () => {
  const old = { a: 'old', c: 'old', mine: 'kept' };
  const fresh = { a: 'new', b: 'new', c: 'new' };
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries(old)) writeFileSync(join(folder, name), text);
  const realRename = vi.mocked(rename).getMockImplementation();
  const visible = [];
  let left: number;
  vi.mocked(rename).mockImplementation((from, to) => {
    const { a, b, c } = contentsOf(folder);
    visible.push([a, b, c].join());
    return --left === 0 ? Promise.reject(full()) : realRename(from, to);
  });
  // Two files step aside, and three come in.
  for (let step = 1; step <= 5; step++) {
    left = step;
    await expect(writeTogether(folder, Object.entries(fresh))).rejects.toThrow(/the disk is full/);
    expect(contentsOf(folder)).toEqual(old);
  }
  await writeTogether(folder, Object.entries(fresh));
  expect(contentsOf(folder)).toEqual({ ...old, ...fresh });
  expect(visible.filter((state) => state.includes('old') && state.includes('new'))).toEqual([]);
});

test('a write that fails half-way leaves no folder that was made for it', async () => {
  function* torn() {
    yield 'half';
    throw full();
  }
  const parent = temporaryFolder();
  const files = Object.entries({ a: 'whole', b: torn() });
  await expect(writeTogether(join(parent, 'new', 'deeper'), files)).rejects.toThrow(/b” could not be written/);
  expect(readdirSync(parent)).toEqual([]);
});

test('an export that cannot write its methods leaves the old table', async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'points.csv'), 'old');
  mkdirSync(join(folder, 'methods.txt'));
  await expect(exportEverything(projectOf(quickDesign()), folder)).rejects.toThrow(/methods.txt.*it is a folder/);
  expect(readdirSync(folder).sort()).toEqual(['methods.txt', 'points.csv']);
  expect(readFileSync(join(folder, 'points.csv'), 'utf8')).toBe('old');
});
