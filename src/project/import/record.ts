import { z } from 'zod';
import type { Network } from '../../engine/model/model';
import type { FileReading } from './read';
import type { Finding } from './report';

/** How a network was made from its file. Projects store it with the network. */
export const importRecordSchema = z.object({
  file: z.string(),
  format: z.string(),
  weightColumn: z.string().optional(),
  countsContacts: z.boolean().optional(),
  /** By question: each answer that had a bearing on this file, whether given or usual. */
  choices: z.record(z.string(), z.string()),
  /** By question: how many edges, rows or sites the answer was about. `zeroWeights` were left out unasked. */
  counts: z.record(z.string(), z.int().nonnegative()),
});

export type ImportRecord = z.output<typeof importRecordSchema>;

export interface ImportedNetwork extends Network {
  imported?: ImportRecord;
}

/** `shared` is what was found about the sites as a whole. */
export function recordOf(file: FileReading, shared: Finding[]): ImportRecord {
  const { name, format = '', weightColumn, countsContacts, zeroWeights } = file;
  const record: ImportRecord = {
    file: name,
    format,
    ...(weightColumn !== undefined && { weightColumn }),
    ...(countsContacts && { countsContacts }),
    choices: {},
    counts: zeroWeights ? { zeroWeights } : {},
  };
  const asked = [...file.findings, ...shared].flatMap(({ choice }) => choice ?? []);
  for (const { key, chosen, count } of [...file.settings, ...asked]) {
    if (chosen !== undefined) record.choices[key] = chosen;
    if (count !== undefined) record.counts[key] = count;
  }
  return record;
}
