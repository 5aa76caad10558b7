import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError, messageOf } from '../engine/errors';
import { OpenError, WriteError } from '../project/file/errors';
import { note } from './output';

const BAD_INPUT = 2;

export function createProgram(): Command {
  return new Command('ringside')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: () => undefined });
}

/** A subcommand that can answer in JSON. */
export function addCommand(program: Command, usage: string, description: string): Command {
  return program.command(usage).description(description).option('--json', 'print one JSON object');
}

function explain(error: unknown): number {
  if (error instanceof CommanderError) {
    if (error.exitCode === 0) return 0;
    const text = error.message.replace(/^error: /, '').replace(/\n/g, ' ');
    if (error.code !== 'commander.help')
      note(`${text[0].toUpperCase()}${text.slice(1)}${/[.)]$/.test(text) ? '' : '.'}`);
    return BAD_INPUT;
  }
  if (error instanceof InputError) {
    const backup = error instanceof OpenError && error.backupTime;
    const offer = backup ? ` “ringside restore FILE” brings back its backup of ${backup.toLocaleString()}.` : '';
    note(error.message + offer);
    return BAD_INPUT;
  }
  note(error instanceof WriteError ? error.message : `Ringside failed: ${(error as Error).stack ?? messageOf(error)}`);
  return 1;
}

/** Runs a command and gives the exit code. A command that ends short of its goal sets `process.exitCode`. */
export async function execute(program: Command, args: string[]): Promise<number> {
  // A reader that has gone away, such as `head` or a closed terminal, must not end a run before it has saved.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  try {
    await program.parseAsync(args, { from: 'user' });
    return Number(process.exitCode ?? 0);
  } catch (error) {
    return explain(error);
  }
}
