import type { Command } from 'commander';
import { clusterProject, writeClusterFolder } from '../../project/cluster/folder';
import { mergeResults, type MergeReport } from '../../project/cluster/merge';
import { readResultFiles } from '../../project/cluster/read-results';
import { INSTRUCTIONS } from '../../project/cluster/script';
import { CLUSTER_NUMBERS, CLUSTER_TEXTS, suggestNumbers, type ClusterSettings } from '../../project/cluster/settings';
import { costedTasks } from '../../project/cluster/shards';
import { openProjectFile } from '../../project/file/project-file';
import { readProject } from '../../project/file/read';
import { counted } from '../../project/wording';
import { addExperimentOption, chosenExperiments, numberOption, type ExperimentOption } from '../flags';
import { answer, type JsonOption } from '../output';
import { addCommand } from '../program';
import { whenFree } from '../saving';
import { RUNNER_PATH } from '../workers';

const MISSING_SHOWN = 20;

async function writeFolder(
  file: string,
  folder: string,
  options: Partial<ClusterSettings> & ExperimentOption & JsonOption,
): Promise<void> {
  const whole = await readProject(file);
  const project = clusterProject(whole, chosenExperiments(whole, options));
  const { partition = '', account = '', module = '' } = options;
  const tasks = costedTasks(project, 'missing');
  const numbers = suggestNumbers(tasks, options);
  const files = await writeClusterFolder(folder, project, { ...numbers, partition, account, module }, RUNNER_PATH);
  const { jobs, cores, hours } = numbers;
  answer(options, { folder, files, points: tasks.length, ...numbers }, [
    `Wrote ${folder}: ${counted(tasks.length, 'point')} in ${counted(jobs, 'job')} of ${counted(cores, 'core')}, limited to ${counted(hours, 'hour')}.`,
    ...INSTRUCTIONS.map((line, index) => `${index + 1}. ${line}`),
  ]);
}

function reportLines({ files, added, alreadyPresent, experiments, skipped }: MergeReport): string[] {
  return [
    `Took in ${counted(added, 'result')} from ${counted(files, 'file')}; ${alreadyPresent} already present.`,
    ...skipped.map((name) => `Left out “${name}”: the project has no experiment with its settings.`),
    ...experiments.flatMap(({ name, missing }) =>
      missing.length === 0
        ? `“${name}” is complete.`
        : [
            `“${name}” is missing ${counted(missing.length, 'point')}, which “ringside run” can do here:`,
            ...missing.slice(0, MISSING_SHOWN).map((key) => `  ${key}`),
            ...(missing.length > MISSING_SHOWN ? ['  … (--json lists them all)'] : []),
          ],
    ),
  ];
}

async function merge(path: string, results: string[], options: JsonOption): Promise<void> {
  const [file, project] = await openProjectFile(path);
  try {
    const report = mergeResults(project, await readResultFiles(results));
    await whenFree(path, () => file.write(project));
    const missing = report.experiments.reduce((sum, experiment) => sum + experiment.missing.length, 0);
    answer(options, { file: path, ...report, missing }, reportLines(report));
  } finally {
    await file.close();
  }
}

export function addClusterCommands(program: Command): void {
  const cluster = addCommand(program, 'cluster <file> <folder>', 'write a folder that runs a project on Slurm');
  for (const [name, parameter] of Object.entries(CLUSTER_NUMBERS))
    cluster.addOption(numberOption(name, parameter, `${parameter.label.toLowerCase()} (default: from the estimate)`));
  for (const [name, { help }] of Object.entries(CLUSTER_TEXTS)) cluster.option(`--${name} <text>`, help);
  addExperimentOption(cluster).action(writeFolder);

  addCommand(program, 'merge <file> <results...>', 'take in the files of shards, or folders of them').action(merge);
}
