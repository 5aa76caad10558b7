import { expect } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { seriousProblems } from './harness/accessibility';
import { test } from './harness/fixture';
import { exportedTables, QUICK, readJson, ringside, writeProject } from './harness/projects';

test.skip(process.platform === 'win32', 'The job script needs bash.');

test('a study goes to a cluster, comes back in part, and is finished here', async ({ launch }, testInfo) => {
  const [project, local] = [writeProject('Study', QUICK), writeProject('Study', QUICK)];
  const { page, folder, menu, answerSave, answerOpen, errors } = await launch({ args: [project] });
  const dialog = page.getByRole('dialog');
  async function inspect(name: string) {
    await page.screenshot({ path: testInfo.outputPath(`${name}.png`), animations: 'disabled' });
    expect(await seriousProblems(page)).toEqual([]);
  }

  await expect(page.getByRole('heading', { name: 'Experiment 1' })).toBeVisible();
  await menu('Run on a Cluster…');
  await expect(dialog).toContainText('2 points to run');
  await dialog.getByRole('textbox', { name: 'Number of jobs' }).fill('2');
  await dialog.getByRole('textbox', { name: 'Partition' }).fill('short; long');
  await expect(dialog.getByRole('button', { name: 'Write the folder…' })).toBeDisabled();
  await inspect('form');
  await dialog.getByRole('textbox', { name: 'Partition' }).fill('short');
  const sent = join(folder, 'for the cluster');
  await answerSave(sent);
  await dialog.getByRole('button', { name: 'Write the folder…' }).click();
  await expect(dialog).toContainText('sbatch job.sh');
  await inspect('written');
  await dialog.getByRole('button', { name: 'Done' }).click();

  expect(readFileSync(join(sent, 'job.sh'), 'utf8')).toMatch(/--array=0-1[^]*--partition=short\n/);
  const env = { PATH: `${dirname(process.execPath)}:/usr/bin:/bin`, SLURM_ARRAY_TASK_ID: '1' };
  execFileSync('bash', ['job.sh'], { cwd: sent, env, stdio: 'pipe' });

  await menu('Import Cluster Results…');
  await answerOpen(writeProject('Other', { ...QUICK, seed: 2 }));
  await dialog.getByRole('button', { name: 'Choose files…' }).click();
  await expect(dialog).toContainText('results of another experiment');
  await answerOpen(sent);
  await dialog.getByRole('button', { name: 'Choose a folder…' }).click();
  await expect(dialog).toContainText('still lacks 1 point');
  await inspect('imported');
  await dialog.getByRole('button', { name: 'Run the rest here' }).click();
  await expect.poll(() => Object.keys(readJson(project).experiments[0].results), { timeout: 60_000 }).toHaveLength(2);

  ringside('run', local);
  expect(exportedTables(project)).toEqual(exportedTables(local));
  expect(errors).toEqual([]);
});
