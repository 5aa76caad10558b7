import { mkdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { columnsText, pointsCsv, thresholdsCsv, type CsvDialect } from '../../project/export/csv';
import { fileStems } from '../../project/export/file-name';
import { plainText } from '../../project/export/markup';
import { BIBTEX, methodsText } from '../../project/export/methods';
import { writeAtomically } from '../../project/file/atomic';
import { copyPathIn } from '../../project/file/backup';
import { writeError } from '../../project/file/errors';
import { experimentOf, type Project } from '../../project/project';
import { describeFigure } from '../describe';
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

/** Writes the tables, figures and texts of a project into a folder, and gives the paths of the files. */
export async function exportEverything(
  project: Project,
  directory: string,
  options: FolderOptions = {},
): Promise<string[]> {
  const { formats = FORMATS, dpi, csv: dialect, experimentId, projectText } = options;
  const experiments = experimentId === undefined ? project.experiments : [experimentOf(project, experimentId)];
  const written: string[] = [];
  const write = async (name: string, content: string | Uint8Array): Promise<void> => {
    await writeAtomically(join(directory, name), content);
    written.push(join(directory, name));
  };
  await mkdir(directory, { recursive: true }).catch((error: unknown) => Promise.reject(writeError(directory, error)));

  await write('points.csv', pointsCsv(experiments, project.networks, { dialect }));
  await write('thresholds.csv', thresholdsCsv(experiments, project.networks, { dialect }));
  await write('columns.txt', columnsText(experiments, { dialect }));
  await write(
    'methods.txt',
    experiments.map((one) => `${one.name}\n\n${methodsText(one, project.networks)}\n`).join('\n\n'),
  );
  await write('references.bib', BIBTEX);
  if (projectText !== undefined) await write(basename(copyPathIn(directory)), projectText);

  const drawable = experiments.filter(({ results }) => Object.keys(results).length > 0);
  if (formats.length === 0 || drawable.length === 0) return written;
  // Loaded only now, so that tables can be exported where the native canvas cannot run.
  const { renderFigure } = await import('./render');
  const stems = fileStems(drawable.map(({ name }) => name));
  const captions: string[] = [];
  for (const [index, experiment] of drawable.entries()) {
    const figure = describeFigure(experiment, project);
    for (const format of formats) await write(`${stems[index]}.${format}`, renderFigure(figure, format, dpi));
    const text = figure.panels.map(({ letter, caption }) => plainText(letter ? `${letter} ${caption}` : caption));
    captions.push(`${stems[index]}\n\n${text.join('\n')}\n`);
  }
  await write('captions.txt', captions.join('\n\n'));
  return written;
}
