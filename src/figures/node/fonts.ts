import { GlobalFonts } from '@napi-rs/canvas';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FONT_FILES } from '../fonts';

let registered = false;

/** This module runs from the sources and from several bundles, each at its own depth. */
function fontFolder(): string {
  for (let folder = dirname(fileURLToPath(import.meta.url)); folder !== dirname(folder); folder = dirname(folder)) {
    const fonts = join(folder, 'resources', 'fonts');
    if (existsSync(join(fonts, FONT_FILES[0].file))) return fonts;
  }
  throw new Error('The fonts for figures are missing from this copy of Ringside. Install it again.');
}

export function registerFonts(): void {
  if (registered) return;
  const folder = fontFolder();
  // Passed as bytes, since native code cannot open a path inside an app's archive.
  for (const { family, file } of FONT_FILES) GlobalFonts.register(readFileSync(join(folder, file)), family);
  registered = true;
}
