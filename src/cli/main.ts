import { PROJECT_EXTENSION } from '../project/project';
import { restartIfUnableToSimulate } from './address-space';
import { addClusterCommands } from './commands/cluster';
import { addExportCommand } from './commands/export';
import { addNetworkCommand } from './commands/network';
import { addProjectCommands } from './commands/project';
import { addQuestionCommands } from './commands/questions';
import { addRunCommand } from './commands/run';
import { addTheoryCommand } from './commands/theory';
import { createProgram, execute } from './program';

/** Gives the exit code. `openApp` starts the window, and is the only part that needs Electron. */
export function main(args: string[], openApp: (files: string[]) => Promise<number>): Promise<number> {
  const program = createProgram().description('A workbench for studying how cooperation evolves.');
  addQuestionCommands(program);
  addTheoryCommand(program);
  addNetworkCommand(program);
  addProjectCommands(program);
  addRunCommand(program);
  addExportCommand(program);
  addClusterCommands(program);
  program
    .command('app [file]')
    .description('open the window, as no arguments do')
    .action(async (file?: string) => void (process.exitCode = await openApp(file ? [file] : [])));
  program.hook('preAction', (_program, command) => {
    // These two simulate in other processes, and signals have to reach them directly.
    if (!['run', 'app'].includes(command.name())) restartIfUnableToSimulate();
  });
  const opensWindow = args.length === 0 || args[0].toLowerCase().endsWith(`.${PROJECT_EXTENSION}`);
  return execute(program, opensWindow ? ['app', ...args] : args);
}
