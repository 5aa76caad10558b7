import type { Command } from 'commander';
import type { FileReading } from '../../project/import/read';
import type { ImportedNetwork } from '../../project/import/record';
import { sizeOf } from '../../project/import/summary';
import { addImportOptions, importWithFlags, summaryLines } from '../network-flags';
import { answer, type JsonOption } from '../output';
import { addCommand } from '../program';

function fieldsOf(network: ImportedNetwork, { name, format, encoding, weightColumn, whole }: FileReading): object {
  const { choices = {}, counts = {}, countsContacts = false } = network.imported ?? {};
  return {
    file: name,
    format,
    encoding: encoding ?? null,
    ...sizeOf(network),
    weightColumn: weightColumn ?? null,
    countsContacts,
    whole,
    choices,
    counts,
    labels: network.labels,
  };
}

export function addNetworkCommand(program: Command): void {
  const command = addCommand(program, 'network <file>', 'how a network file is read, without running anything');
  addImportOptions(command).action(async (file: string, options: JsonOption) => {
    const loaded = await importWithFlags(file, command);
    const { interaction, competition, files, notes } = loaded;
    const second = files[1] && { competition: fieldsOf(competition, files[1]) };
    answer(options, { ...fieldsOf(interaction, files[0]), ...second, notes }, summaryLines(loaded));
  });
}
