// For `node --import`. While FILE.held exists, FILE cannot be replaced, as on Windows when another program has it open.
import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';

const { rename } = fs;
fs.rename = async (from, to) => {
  if (existsSync(`${to}.held`)) throw Object.assign(new Error('busy'), { code: 'EBUSY' });
  return rename(from, to);
};
syncBuiltinESMExports();
