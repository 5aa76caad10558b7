import { Option, type Command } from 'commander';
import { InputError } from '../../engine/errors';
import { FORMATS, RESOLUTIONS, type Format } from '../../figures/formats';
import { projectText } from '../../project/file/format';
import { readProject } from '../../project/file/read';
import { summarize } from '../../project/status';
import { counted } from '../../project/wording';
import { addExperimentOption, choiceOption, chosenExperiments, type ExperimentOption } from '../flags';
import { answer, note, type JsonOption } from '../output';
import { addCommand } from '../program';

interface ExportOptions extends JsonOption, ExperimentOption {
  format?: Format[];
  dpi?: string;
  csv?: 'comma' | 'semicolon';
}

function formatsOf(text: string): Format[] {
  const names: string[] = text.toLowerCase().match(/[^\s,;]+/g) ?? [];
  const unknown = names.find((name) => ![...FORMATS, 'csv', 'none'].includes(name));
  if (unknown) throw new InputError(`--format takes png, svg and pdf, or none for tables alone, not “${unknown}”.`);
  return FORMATS.filter((format) => names.includes(format));
}

export function addExportCommand(program: Command): void {
  addExperimentOption(addCommand(program, 'export <file> <folder>', 'write tables, figures and the methods text'))
    .addOption(new Option('--format <list>', 'of figures: png,svg,pdf (the default), or none').argParser(formatsOf))
    .addOption(choiceOption('--dpi', 'resolution of PNG', RESOLUTIONS.map(String)))
    .addOption(choiceOption('--csv', 'separator; semicolons come with decimal commas', ['comma', 'semicolon']))
    .action(async (file: string, folder: string, options: ExportOptions) => {
      const project = await readProject(file);
      const chosen = chosenExperiments(project, options);
      for (const experiment of chosen) {
        const { done, total } = summarize(experiment);
        if (done < total) note(`“${experiment.name}” is not finished: ${done} of ${counted(total, 'point')} are done.`);
      }
      const { exportEverything } = await import('../../figures/node/export-folder');
      const files = await exportEverything(project, folder, {
        formats: options.format,
        dpi: options.dpi === undefined ? undefined : Number(options.dpi),
        csv: options.csv,
        experimentId: options.experiment === undefined ? undefined : chosen[0].id,
        projectText: projectText(project),
      });
      answer(options, { folder, files }, files);
    });
}
