import { basename } from 'node:path';
import { columnsText, pointsCsv, runsCsv, thresholdsCsv, type CsvDialect } from '../../project/export/csv';
import { fileStems } from '../../project/export/file-name';
import { plainText } from '../../project/export/markup';
import { BIBTEX } from '../../project/export/methods';
import { runTablesOf } from '../../project/export/run-tables';
import { copyPathIn } from '../../project/file/backup';
import { writeTogether, type NamedContent } from '../../project/file/together';
import { experimentOf, type Experiment, type Project } from '../../project/project';
import { captionOf, describeFigure } from '../describe';
import { figureMethods } from '../methods';
import { FORMATS, type Format } from '../formats';

export interface FolderOptions {
  formats?: readonly Format[];
  dpi?: number;
  csv?: CsvDialect;
  /** One experiment in place of all. */
  experimentId?: string;
  /** The project's file, to be put beside the rest. */
  projectText?: string;
}

async function figureFiles(
  project: Project,
  experiments: Experiment[],
  { formats = FORMATS, dpi }: FolderOptions,
): Promise<NamedContent[]> {
  const drawable = experiments.filter(({ results }) => Object.keys(results).length > 0);
  if (formats.length === 0 || drawable.length === 0) return [];
  // Loaded only now, so that tables can be exported where the native canvas cannot run.
  const { renderFigure } = await import('./render');
  const stems = fileStems(drawable.map(({ name }) => name));
  const files: NamedContent[] = [];
  const captions: string[] = [];
  for (const [index, experiment] of drawable.entries()) {
    const figure = describeFigure(experiment, project);
    for (const format of formats) files.push([`${stems[index]}.${format}`, renderFigure(figure, format, dpi)]);
    captions.push(`${stems[index]}\n\n${plainText(captionOf(figure))}\n`);
  }
  return [...files, ['captions.txt', captions.join('\n\n')]];
}

/** Writes the tables, figures and texts of a project into a folder, all or none, and gives the paths of the files. */
export async function exportEverything(
  project: Project,
  directory: string,
  options: FolderOptions = {},
): Promise<string[]> {
  const { csv: dialect, experimentId, projectText } = options;
  const experiments = experimentId === undefined ? project.experiments : [experimentOf(project, experimentId)];
  const files: NamedContent[] = [
    ['points.csv', pointsCsv(experiments, project.networks, { dialect })],
    ['thresholds.csv', thresholdsCsv(experiments, project.networks, { dialect })],
    ...runTablesOf(experiments).map((id): NamedContent => [
      `${id}.csv`,
      runsCsv(id, experiments, project.networks, { dialect }),
    ]),
    ['columns.txt', columnsText(experiments, { dialect })],
    [
      'methods.txt',
      experiments
        .map((one) => `${one.name}\n\n${figureMethods(one, project).map(plainText).join('\n\n')}\n`)
        .join('\n\n'),
    ],
    ['references.bib', BIBTEX],
  ];
  if (projectText !== undefined) files.push([basename(copyPathIn(directory)), projectText]);
  return writeTogether(directory, [...files, ...(await figureFiles(project, experiments, options))]);
}
