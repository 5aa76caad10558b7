import { openApp } from './launcher/index.js';
import { ensureDependencies, npm } from './setup.js';

ensureDependencies();
npm('run', 'build');
// npm runs scripts in the checkout; a file argument is relative to where the user stood.
process.chdir(process.env.INIT_CWD ?? '.');
process.exitCode = await openApp(process.argv.slice(2));
