import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ensureSystemPackages, VIRTUAL_DISPLAY } from '../../../scripts/launcher/debian.js';
import { prepareElectron } from '../../../scripts/launcher/index.js';

/** Finds Electron once for all tests, and starts Xvfb where there is no display. */
export default async function setUp() {
  process.env.RINGSIDE_ELECTRON = await prepareElectron();
  if (process.platform !== 'linux' || process.env.DISPLAY) return;

  ensureSystemPackages(VIRTUAL_DISPLAY);
  // -noreset: the server would otherwise restart between two apps, and turn the second away.
  const options = ['-displayfd', '1', '-screen', '0', '1600x1000x24', '-nolisten', 'tcp', '-noreset'];
  const server = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] });
  process.on('exit', () => server.kill());
  const [display] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  if (server.exitCode !== null) throw new Error('Xvfb did not start.');
  process.env.DISPLAY = `:${String(display).trim()}`;
  return () => void server.kill();
}
