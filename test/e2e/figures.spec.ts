import { expect } from '@playwright/test';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectText } from '../../src/project/file/format';
import { brackets, projectOf, thresholdMap } from '../figures/helpers';
import { temporaryFolder } from './harness';
import { test } from './harness/fixture';
import { readJson } from './harness/projects';

function projectFile() {
  const path = join(temporaryFolder(), 'study.ringside');
  writeFileSync(path, projectText(projectOf(brackets(), thresholdMap())));
  return path;
}

const pictureOn = (canvas) => canvas.evaluate((element) => element.toDataURL());

test('a plot zooms, pans and resets', async ({ launch }) => {
  const { page, errors } = await launch({ args: [projectFile()] });
  const panel = page.locator('[data-panel=abundance]');
  const [canvas, reset] = [
    panel.getByRole('img', { name: /abundance/ }),
    panel.getByRole('button', { name: 'Reset the view' }),
  ];
  // The window is resized after launch, and the plot follows a frame later.
  const isSettled = (element) =>
    innerWidth === 1280 && element.width === Math.floor(element.closest('figure').getBoundingClientRect().width);
  await expect.poll(() => canvas.evaluate(isSettled)).toBe(true);
  const whole = await pictureOn(canvas);

  await canvas.press('+');
  await expect.poll(() => pictureOn(canvas)).not.toBe(whole);
  await reset.click();
  await expect(reset).toBeDisabled();
  await expect.poll(async () => (await pictureOn(canvas)) === whole).toBe(true);

  const { x, y } = await canvas.boundingBox();
  await page.mouse.move(x + 200, y + 150);
  await page.mouse.down();
  await page.mouse.move(x + 260, y + 170, { steps: 5 });
  await page.mouse.up();
  await expect(reset).toBeEnabled();
  expect(errors).toEqual([]);
});

test('the editor’s settings are saved, and every export follows them', async ({ launch }) => {
  const project = projectFile();
  const { app, page, errors, folder, answerSave, answerOpen } = await launch({ args: [project] });
  const choose = async (item) => {
    await page.getByRole('button', { name: 'Export', exact: true }).click();
    await page.getByRole('menuitem', { name: item }).click();
  };
  const save = async (item, name, ...choices) => {
    await choose(item);
    for (const choice of choices) await page.getByRole('dialog').getByRole('radio', { name: choice }).check();
    await answerSave(join(folder, name));
    await page.getByRole('button', { name: 'Save…' }).click();
    await expect(page.getByText(`Saved ${join(folder, name)}`)).toBeVisible();
    return readFileSync(join(folder, name));
  };

  await page.getByRole('tab', { name: 'Figure' }).click();
  await page.getByRole('radio', { name: 'One column' }).check();
  await page.getByLabel('Height (mm)').fill('5');
  await expect(page.getByText('Give a size from 40 to 400 mm.')).toBeVisible();
  await page.getByLabel('Height (mm)').fill('127');
  await page.getByRole('radio', { name: 'Panel (a)' }).check();
  await page
    .getByRole('group', { name: 'Horizontal axis' })
    .getByRole('textbox', { name: 'Label' })
    .pressSequentially('Price of help');
  await expect
    .poll(() => readJson(project).experiments[0].figure)
    .toMatchObject({ width: 86, height: 127, panels: { abundance: { x: { label: 'Price of help' } } } });

  const png = await save('Save figure…', 'a.png', 'PNG', '300 dpi');
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1016, 1500]);
  expect(String(await save('Save table as CSV…', 'a.csv', 'Thresholds', 'Semicolon, 0,25'))).toContain(
    ';found;0,25;0,2;0,3;',
  );

  await choose('Copy thresholds as LaTeX');
  await expect.poll(() => app.evaluate(({ clipboard }) => clipboard.readText())).toContain('\\begin{tabular}');
  await choose('Copy caption');
  await expect.poll(() => app.evaluate(({ clipboard }) => clipboard.readText())).toMatch(/^Ring .*N = 128.*\(b\) /);
  const wide = await save('Save figure…', 'wide.png', 'Two columns');
  expect(wide.readUInt32BE(16)).toBe(2102);
  await choose('Copy figure');
  const holdsPicture = () =>
    app.evaluate(({ clipboard }) => clipboard.availableFormats?.().includes('image/png') ?? clipboard.has('image/png'));
  await expect.poll(holdsPicture).toBe(true);

  await choose('Export everything…');
  await answerOpen(folder);
  await page.getByRole('button', { name: 'Save…' }).click();
  const exported = join(folder, 'study-export');
  await expect(page.getByText(`Saved ${exported}`)).toBeVisible();
  expect(readdirSync(exported)).toEqual(
    expect.arrayContaining(['brackets.pdf', 'map.png', 'methods.txt', 'columns.txt', 'project.ringside']),
  );
  expect(readFileSync(join(exported, 'brackets.svg'), 'utf8')).toContain('>Price of help<');
  // The resolution and separator chosen earlier were remembered.
  expect(readFileSync(join(exported, 'brackets.png')).equals(png)).toBe(true);
  expect(readFileSync(join(exported, 'points.csv'), 'utf8')).toMatch(/^experiment;/);
  expect(errors).toEqual([]);
});
