#!/usr/bin/env node
import { existsSync } from 'node:fs';

const bundle = new URL('../out/cli/main.js', import.meta.url);

async function openApp(files) {
  const launcher = await import('../scripts/launcher/index.js');
  return launcher.openApp(files);
}

if (existsSync(bundle)) {
  const { main } = await import(bundle.href);
  process.exitCode = await main(process.argv.slice(2), openApp);
} else {
  console.error('Ringside has not been built yet: run "npm run build" in its folder.');
  process.exitCode = 1;
}
