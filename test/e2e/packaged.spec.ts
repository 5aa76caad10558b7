import { flipFuses, FuseV1Options as Fuse, FuseVersion, getCurrentFuseWire } from '@electron/fuses';
import { expect } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { APP_FOLDER } from '../../scripts/launcher/index.js';
import { temporaryFolder } from './harness';
import { test } from './harness/fixture';
import { journey } from './harness/journey';

test.skip(process.platform !== 'linux' || process.arch !== 'x64', 'The test build is the unpacked Linux app.');

test('the packaged app has hardened fuses, and does the whole journey', async ({ launch }) => {
  test.setTimeout(400_000);
  execFileSync(process.execPath, [join(APP_FOLDER, 'scripts', 'package.js'), '--test-build']);
  // Inside the checkout, a module left out of the package would still be found in node_modules.
  const folder = temporaryFolder();
  cpSync(join(APP_FOLDER, 'dist', 'test-build', 'linux-unpacked'), folder, { recursive: true });
  const binary = join(folder, 'ringside');

  const [off, on] = Buffer.from('01');
  expect(await getCurrentFuseWire(binary)).toMatchObject({
    [Fuse.RunAsNode]: off,
    [Fuse.EnableNodeOptionsEnvironmentVariable]: off,
    [Fuse.EnableNodeCliInspectArguments]: off,
    [Fuse.GrantFileProtocolExtraPrivileges]: off,
    [Fuse.EnableEmbeddedAsarIntegrityValidation]: on,
    [Fuse.OnlyLoadAppFromAsar]: on,
  });
  // Playwright attaches through --inspect, so this copy gets that one fuse back.
  await flipFuses(binary, { version: FuseVersion.V1, [Fuse.EnableNodeCliInspectArguments]: true });

  const { app } = await journey(launch, binary);
  expect(await app.evaluate(({ app }) => app.getAppPath())).toBe(join(folder, 'resources', 'app.asar'));
});
