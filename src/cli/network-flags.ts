import { Option, type Command } from 'commander';
import type { Networks } from '../engine/experiment/task';
import { IMPORT_FLAGS, type Choices } from '../project/import/choices';
import type { LoadedNetworks } from '../project/import/load';
import { summaryOf } from '../project/import/summary';
import { choiceOption } from './flags';
import { note } from './output';

export const NETWORK_FILE_HELP = 'a table, workbook or network file; “ringside network FILE” says how it is read';

/** The flags that say how network files are read. */
export function addImportOptions(command: Command): Command {
  command.option('--competition-network <file>', 'another network for competition');
  for (const { flag, values, help } of IMPORT_FLAGS)
    command.addOption(values ? choiceOption(flag, help, values) : new Option(`${flag} <text>`, help));
  return command;
}

/** Reads a file as a command's flags say, and reports on standard error what was done to it. */
export async function importWithFlags(file: string, command: Command): Promise<LoadedNetworks> {
  const options = command.opts();
  const choices: Choices = Object.fromEntries(
    IMPORT_FLAGS.map(({ flag, key }) => [key, options[new Option(flag).attributeName()]]).filter(([, value]) => value),
  );
  // The readers are large, and most commands need none of them.
  const { loadNetworks } = await import('../project/import/load');
  const loaded = loadNetworks(file, options.competitionNetwork, choices);
  loaded.notes.forEach(note);
  return loaded;
}

/** One line for each file. */
export function summaryLines({ files, interaction, competition }: LoadedNetworks): string[] {
  return files.map(({ name }, role) => `${name}: ${summaryOf(role === 0 ? interaction : competition)}.`);
}

export async function networksFrom(command: Command): Promise<Networks> {
  const { network } = command.opts();
  if (network === undefined) return {};
  const loaded = await importWithFlags(network, command);
  summaryLines(loaded).forEach(note);
  const { interaction, competition } = loaded;
  return { interaction, competition };
}
