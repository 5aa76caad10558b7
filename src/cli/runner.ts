import { addRunCommand } from './commands/run';
import { createProgram, execute } from './program';
import { serveParent, WORKER_ARGUMENT } from './workers';

const args = process.argv.slice(2);

if (args[0] === WORKER_ARGUMENT) serveParent();
else {
  const program = createProgram().description('Runs a Ringside project with nothing installed but Node.');
  addRunCommand(program);
  process.exitCode = await execute(program, args);
}
