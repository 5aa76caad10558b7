import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RunningApp } from './index';

/** Saves through File → Export Figure with these options chosen, and gives the SVG with its text set apart. */
export async function exportSvg({ page, folder, menu, answerSave }: RunningApp, ...options: string[]) {
  const path = join(folder, `${crypto.randomUUID()}.svg`);
  await menu('Export Figure…');
  const dialog = page.getByRole('dialog');
  for (const option of [...options, 'SVG'])
    await dialog
      .getByRole('radio', { name: new RegExp(`^${option}`) })
      .first()
      .check();
  await answerSave(path);
  await dialog.getByRole('button', { name: 'Save…' }).click();
  await expect(dialog).toBeHidden();
  const svg = readFileSync(path, 'utf8');
  // A line is set in pieces wherever its face changes, so spaces between words are not to be relied on.
  const text = Array.from(svg.matchAll(/<text[^>]*>([^<]*)</g), ([, piece]) => piece)
    .join('')
    .replace(/\s/g, '');
  return { svg, says: (words: string) => expect(text).toContain(words.replace(/\s/g, '')) };
}
