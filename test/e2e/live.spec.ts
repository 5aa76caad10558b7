import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createDesign } from '../../src/engine/experiment/design';
import { chooseGame } from '../../src/engine/games/edits';
import { seriousProblems } from './harness/accessibility';
import { test } from './harness/fixture';
import { writeProject } from './harness/projects';

async function openLive(launch, ...args) {
  const running = await launch({ args });
  const { page, app } = running;
  await page.getByRole('button', { name: 'Live view' }).click();
  const counts = page.getByRole('region', { name: 'Population' }).getByRole('definition');
  return {
    ...running,
    counts,
    ring: page.getByRole('application'),
    steps: async () => Number((await counts.last().innerText()).replaceAll(',', '')),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    async enter(name, text) {
      await page.getByRole('textbox', { name }).fill(text);
      await page.keyboard.press('Enter');
    },
    processes: () =>
      app.evaluate(({ app }) =>
        app.getAppMetrics().filter(({ type, name }) => type === 'Utility' && name === 'Ringside live view'),
      ),
  };
}

test('Live view plays, follows its controls and exports its diagram', async ({ launch }) => {
  const { page, errors, folder, answerSave, counts, ring, steps, press, enter, processes } = await openLive(launch);
  await expect.poll(steps).toBeGreaterThan(300);

  // The population survives its process.
  const [{ pid }] = await processes();
  process.kill(pid, 'SIGKILL');
  await press('Try again');
  await expect.poll(steps).toBeGreaterThan(600);

  // Another screen frees the process, and the same run goes on afterwards.
  await press('Start');
  await expect.poll(processes).toEqual([]);
  await press('Live view');
  const resumed = await steps();
  expect(resumed).toBeGreaterThan(600);
  await expect.poll(steps).toBeGreaterThan(resumed);

  await press('Pause');
  await press('Export…');
  await page.getByRole('radio', { name: 'Space-time diagram' }).check();
  await page.getByRole('radio', { name: /SVG/ }).check();
  const file = join(folder, 'diagram.svg');
  await answerSave(file);
  await press('Save…');
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(readFileSync(file, 'utf8')).toMatch(/<image[^]*Time \(steps\)|Time \(steps\)[^]*<image/);

  // The paper's figure 1, painted by hand: one site with the mouse, the others by keyboard.
  await enter('Population size', '7');
  await enter('Competition exponent', '2');
  await enter('Selection strength', '0');
  await enter('Cost', '0,2');
  await page.getByLabel('Start from').selectOption('Sites painted by hand');
  await expect(counts).toHaveText(['0', '7', '0']);
  const { width, height } = await ring.boundingBox();
  await ring.click({ position: { x: width / 2, y: height / 2 - 0.42 * Math.min(width, height) } });
  for (const key of 'Right Right Right Enter Right Enter Right Enter Left'.split(' ')) {
    await ring.press(key === 'Enter' ? key : `Arrow${key}`);
  }
  const inspector = page.getByRole('group', { name: 'Selected site' });
  // 76/98 − c, and without selection a neighbour's chance is its weight, 36/98.
  await expect(inspector).toContainText(/Site 3.*cooperator with payoff 0\.576/);
  await expect(inspector.getByRole('row').nth(1)).toHaveText(/C\s*2\s*0\.351\s*36\.73%/);
  expect(await seriousProblems(page)).toEqual([]);

  await press('Step');
  await expect.poll(steps).toBe(1);
  await press('One trial');
  await expect.poll(steps).toBe(1.14);

  await page.getByLabel('Start from').selectOption('One mutant defector');
  await page.getByLabel('Start from').selectOption('Sites painted by hand');
  const box = await ring.boundingBox();
  const radius = 0.42 * Math.min(box.width, box.height);
  const overSite = (site) => {
    const angle = (2 * Math.PI * site) / 7;
    return page.mouse.move(
      box.x + box.width / 2 + radius * Math.sin(angle),
      box.y + box.height / 2 - radius * Math.cos(angle),
    );
  };
  await overSite(0);
  await page.mouse.down();
  for (const site of [1, 2]) await overSite(site);
  await page.mouse.up();
  await expect(counts).toHaveText(['3', '4', '0']);

  await enter('Mutation rate', '2');
  await expect(page.getByRole('alert')).toHaveText('Mutation rate must be at most 0.5.');
  await page.getByLabel('Start from').selectOption('One mutant defector');
  await expect(counts).toHaveText(['6', '1', '0']);
  await press('Play');
  await enter('Mutation rate', '0');
  await expect(page.getByText(/without mutation they stay so/)).toBeVisible();

  expect(errors).toEqual([]);
});

test('Live view shows every structure', async ({ launch }) => {
  const { page, errors, counts, steps, press, enter } = await openLive(launch);
  await press('Pause');
  await page.getByLabel('Start from').selectOption('Two domains');
  const choose = async (sort, half, structure?) => {
    await press('Structure, game and rule…');
    await page.getByRole('radio', { name: sort }).check();
    if (structure) await page.getByLabel('Structure', { exact: true }).selectOption(structure);
    if (sort === 'My own file') {
      await press('Import a network…');
      await page.locator('input[type=file]').setInputFiles('test/fixtures/networks/networkx.gexf');
      await press('Use this network');
    }
    await expect(page.getByRole('dialog').getByRole('definition').first()).toHaveText((2 * half).toLocaleString('en'));
    await press('Done');
    await expect(counts).toHaveText([`${half}`, `${half}`, '0']);
    await press('Step');
    await expect.poll(steps).toBe(1);
  };
  await choose('A lattice', 800);
  for (const name of [
    'Star',
    'Complete network',
    'Small-world network',
    'Random regular network',
    'Scale-free network',
  ]) {
    await choose(/^A network/, 80, name);
  }
  await enter('Mean degree', '5');
  await expect(page.getByRole('alert')).toContainText('needs an even mean degree');
  await choose('My own file', 3);
  await page.getByRole('application').press('ArrowRight');
  await expect(page.getByRole('heading', { name: 'Site Ana' })).toBeVisible();
  expect(errors).toEqual([]);
});

test('Live view runs, paints, inspects and exports a game of three strategies', async ({ launch }) => {
  const game = chooseGame(createDesign(), 'rock-paper-scissors');
  const values = { ...game.values, n: [12], alpha: [Infinity], beta: [Infinity], 'game.a': [3] };
  const project = writeProject('Three', createDesign({ ...game, values, timing: 'synchronous' }));
  const { page, errors, folder, answerSave, counts, ring, steps, press } = await openLive(launch, project);
  await press('Pause');
  await press('Use the experiment’s model');
  await page.getByLabel('Start from').selectOption('One S among R');
  await expect(counts).toHaveText(['11', '0', '1', '0']);
  await expect(page.getByRole('main')).not.toContainText(/cooperat|defect|One trial/i);

  await page.getByRole('radio', { name: 'Paint', exact: true }).check();
  await page.getByRole('radio', { name: 'Paint Paper' }).check();
  for (const key of ['ArrowRight', 'Enter']) await ring.press(key);
  await expect(counts).toHaveText(['10', '1', '1', '0']);
  // Paper between two rocks wins a against each.
  await expect(page.getByRole('group', { name: 'Selected site' })).toContainText('It plays P, with payoff 3.000');
  expect(await seriousProblems(page)).toEqual([]);
  await press('Step');
  await expect.poll(steps).toBe(1);

  await press('Export…');
  await page.getByRole('radio', { name: 'Diagram and abundance' }).check();
  await page.getByRole('radio', { name: /SVG/ }).check();
  const file = join(folder, 'three.svg');
  await answerSave(file);
  await press('Save…');
  await expect(page.getByRole('dialog')).toBeHidden();
  for (const text of ['Scissors (S)', 'rock-paper-scissors', 'synchronous'])
    expect(readFileSync(file, 'utf8')).toContain(text);
  expect(errors).toEqual([]);
});
