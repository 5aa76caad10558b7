// The fallback runtime lacks Electron's default app. Like that app, this runs the folder named on the command line.
const { app } = require('electron');
const path = require('node:path');
const { pathToFileURL } = require('node:url');

const root = path.resolve(process.argv.slice(1).find((argument) => !argument.startsWith('-')));
const manifest = require(path.join(root, 'package.json'));
app.setAppPath(root);
app.setName(manifest.productName);
app.setVersion(manifest.version);
app.setPath('userData', app.commandLine.getSwitchValue('user-data-dir') || path.join(app.getPath('appData'), app.name));
process.defaultApp = true;

import(pathToFileURL(path.join(root, manifest.main)).href).catch((error) => {
  console.error(error);
  app.exit(1);
});
