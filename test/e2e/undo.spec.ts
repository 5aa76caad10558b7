import { expect } from '@playwright/test';
import { test } from './harness/fixture';
import { QUICK, readJson, writeProject } from './harness/projects';
import { partsOf } from './harness/screens';

test('edits of a design and a figure are undone and redone, by keys, menu and buttons', async ({ launch }) => {
  const path = writeProject('undo', QUICK, QUICK);
  const { page, menu, errors } = await launch({ args: [path] });
  const { button, field, fill, pick, choose, openTab, plan, experiments, expectStatus } = partsOf(page);
  const { keyboard } = page;
  const saved = () => readJson(path).experiments[0];

  await test.step('design', async () => {
    await expect(button('Undo the last edit')).toBeDisabled();
    await field('Population size').selectText();
    await keyboard.type('128');
    await pick('A lattice');
    await menu('Undo');
    await expect(field('Population size')).toHaveValue('128');
    await field('Cost').focus();
    await keyboard.press('ControlOrMeta+Z');
    await expect(field('Population size')).toHaveValue('16');
    await keyboard.press('ControlOrMeta+Shift+Z');
    await menu('Redo');
    await expect.poll(() => saved().design).toMatchObject({ structure: { kind: 'torus' }, values: { n: [128] } });
    await button('Undo the last edit').click({ clickCount: 2 });
    await expect.poll(() => saved().design).toEqual(QUICK);
  });

  await test.step('text that could not be read is undone as text', async () => {
    await fill({ 'Selection strength': '0.5' });
    await field('Cost').press('End');
    await keyboard.type('q');
    await keyboard.press('ControlOrMeta+Z');
    await expect(field('Cost')).toHaveValue('0.1, 0.3');
    await expect(field('Selection strength')).toHaveValue('0.5');
  });

  await test.step('figure', async () => {
    await button('Run').click();
    await expectStatus(/^Finished/);
    await openTab('Figure');
    await fill({ 'Font size (pt)': '11', 'Height (mm)': '90' });
    await button('Reset the figure').click();
    await expect(field('Font size (pt)')).toHaveValue('');
    await openTab('Results');
    await openTab('Figure');
    await keyboard.press('ControlOrMeta+Z');
    await expect(field('Height (mm)')).toHaveValue('90');
    await menu('Undo');
    await expect.poll(() => saved().figure).toEqual({ fontSize: 11, overlays: [] });
    await page
      .getByRole('radio', { name: /^Panel/ })
      .first()
      .check();
    await expect(field('Label').first()).toHaveAttribute('placeholder', 'Cost c');
  });

  await test.step('a deletion comes first while it is the last thing done', async () => {
    await experiments.nth(1).press('Delete');
    await expect(experiments).toHaveCount(1);
    await expect(page.getByText('Deleted “Experiment 2”.')).toBeVisible();
    await menu('Undo');
    await expect(experiments).toHaveCount(2);
    expect(saved().figure.fontSize).toBe(11);
    await choose('More', 'Delete');
  });

  await test.step('removing a value keeps the other results', async () => {
    await expect.poll(() => Object.keys(saved().results)).toHaveLength(2);
    const before = saved().results;
    await openTab('Design');
    await fill({ Cost: '0.3' });
    await expect(plan).toContainText('remove 1 result.');
    await button('Apply').click();
    await expectStatus('Finished, 1 point');
    await expect(experiments).toHaveCount(1);
    await expect
      .poll(() => Object.entries(saved().results))
      .toEqual(Object.entries(before).filter(([key]) => key.includes('=0.3')));
    await menu('Undo');
    await expectStatus('Finished, 2 points');
    await expect.poll(() => saved().results).toEqual(before);
  });
  expect(errors).toEqual([]);
});
