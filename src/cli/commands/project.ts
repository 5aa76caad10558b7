import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError } from '../../engine/errors';
import { restoreBackup } from '../../project/file/backup';
import { createProjectFile } from '../../project/file/project-file';
import { readProject } from '../../project/file/read';
import { PRESETS, projectFromPreset } from '../../project/presets';
import type { Project } from '../../project/project';
import { summarize } from '../../project/status';
import { counted } from '../../project/wording';
import { answer, type JsonOption } from '../output';
import { addCommand } from '../program';

function describeProject(options: JsonOption, file: string, project: Project, heading: string[]): void {
  const experiments = project.experiments.map((each) => ({ id: each.id, name: each.name, ...summarize(each) }));
  const lines = experiments.map(
    ({ name, status, done, total }, index) => `${index + 1}. ${name}: ${status}, ${done} of ${counted(total, 'point')}`,
  );
  answer(options, { file, experiments }, [...heading, ...lines]);
}

export function addProjectCommands(program: Command): void {
  addCommand(program, 'new <preset> <file>', 'write a project from a preset')
    .option('--force', 'replace the file if there is one')
    .addHelpText('after', () => `\nPresets: ${PRESETS.map(({ name }) => name).join(', ')}`)
    .action(async (preset: string, file: string, options: JsonOption & { force?: boolean }) => {
      const project = projectFromPreset(preset);
      if (existsSync(file) && !options.force)
        throw new InputError(`“${file}” already exists and may hold results: choose another name, or add --force.`);
      await (await createProjectFile(file, project, false)).close();
      describeProject(options, file, project, [`Wrote ${file}`]);
    });

  addCommand(program, 'status <file>', 'how far each experiment of a project is').action(
    async (file: string, options: JsonOption) => describeProject(options, file, await readProject(file), []),
  );

  addCommand(program, 'restore <file>', 'put the backup of a damaged project in its place').action(
    async (file: string, options: JsonOption) => {
      const kept = await restoreBackup(file);
      const lines = [`Restored ${file} from its backup.`, ...(kept ? [`The file that was there is now ${kept}`] : [])];
      answer(options, { file, replaced: kept ?? null }, lines);
    },
  );
}
