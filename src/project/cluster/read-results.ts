import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { InputError } from '../../engine/errors';
import { readProject } from '../file/read';
import { resultFileOf, type ResultFile } from './merge';
import { RESULTS_FOLDER } from './script';
import { isShardFileName } from './shards';

async function shardsIn(folder: string): Promise<string[] | undefined> {
  const names = await readdir(folder).catch(() => undefined);
  return names?.filter(isShardFileName).map((name) => join(folder, name));
}

async function filesAt(path: string): Promise<string[]> {
  const direct = await shardsIn(path);
  if (!direct) return [path];
  const files = [...direct, ...((await shardsIn(join(path, RESULTS_FOLDER))) ?? [])];
  if (files.length > 0) return files.sort();
  throw new InputError(
    `The folder “${path}” holds no results yet: look for files named like shard-0-of-4.ringside in the “${RESULTS_FOLDER}” folder on the cluster.`,
  );
}

/** Each path is a shard's file, a folder of them, or a whole cluster folder. */
export async function readResultFiles(paths: string[]): Promise<ResultFile[]> {
  const files: ResultFile[] = [];
  for (const path of paths)
    for (const file of await filesAt(path)) files.push(resultFileOf(basename(file), await readProject(file)));
  return files;
}
