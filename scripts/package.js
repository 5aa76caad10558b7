// Builds the installers for this system and processor from `out`. With --test-build it makes an unpacked Linux app on
// whichever Electron the launcher finds. Only that build may hold the fallback runtime, and it is never handed out.
import { build } from 'electron-builder';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { APP_FOLDER, prepareElectron } from './launcher/index.js';

const manifestOf = (folder) => JSON.parse(readFileSync(join(APP_FOLDER, folder, 'package.json'), 'utf8'));

/**
 * A .deb has to name a homepage, and Ringside has none: this gives the repository that a workflow builds, or else an
 * address under the reserved name .invalid, which can never be anyone's.
 */
function homepage() {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
  return manifestOf('.').homepage ?? (server && repository ? `${server}/${repository}` : 'https://ringside.invalid');
}

/** The npm package depends on Electron, which electron-builder forbids. So it gets a folder with a manifest of its own. */
function stage() {
  const folder = join(APP_FOLDER, 'dist', 'stage');
  rmSync(folder, { recursive: true, force: true });
  for (const part of ['out', 'resources', 'LICENSE']) {
    cpSync(join(APP_FOLDER, part), join(folder, part), { recursive: true });
  }
  // Every other library is bundled.
  const natives = join('node_modules', '@napi-rs');
  cpSync(join(APP_FOLDER, natives), join(folder, natives), { recursive: true });
  const { name, productName, version, description, license, type, main, dependencies } = manifestOf('.');
  const manifest = { name, productName, version, description, license, type, main, author: 'Ringside contributors' };
  manifest.homepage = homepage();
  // Linux docks find the window's icon and progress bar by this name.
  manifest.desktopName = 'org.ringside.app.desktop';
  manifest.dependencies = { '@napi-rs/canvas': dependencies['@napi-rs/canvas'] };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
}

async function testBuild() {
  const electronDist = dirname(await prepareElectron());
  return {
    linux: ['dir'],
    config: {
      electronDist,
      electronVersion: readFileSync(join(electronDist, 'version'), 'utf8').trim(),
      directories: { output: 'dist/test-build' },
      // Takes out the runtime's loader, so that only the packaged app can start.
      afterExtract: ({ appOutDir }) => rmSync(join(appOutDir, 'resources', 'app'), { recursive: true, force: true }),
    },
  };
}

const { values } = parseArgs({ options: { 'test-build': { type: 'boolean' } } });
stage();
const release = { config: { electronVersion: manifestOf('node_modules/electron').version } };
await build({ projectDir: APP_FOLDER, publish: 'never', ...(values['test-build'] ? await testBuild() : release) });
