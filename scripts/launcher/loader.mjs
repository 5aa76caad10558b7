// The fallback runtime lacks Electron's default app. Like that app, this runs the folder named on the command line.
import { app } from 'electron';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const root = resolve(process.argv.slice(1).find((argument) => !argument.startsWith('-')));
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
app.setAppPath(root);
app.setName(manifest.productName);
app.setVersion(manifest.version);
app.setPath('userData', app.commandLine.getSwitchValue('user-data-dir') || join(app.getPath('appData'), app.name));
process.defaultApp = true;

// Electron holds back `ready` until this module has finished, and the app has things to do before then.
await import(pathToFileURL(join(root, manifest.main)).href);
