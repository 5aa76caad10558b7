import { clipboard } from 'electron';
import { existsSync } from 'node:fs';
import { join, parse } from 'node:path';
import { z } from 'zod';
import { sheetSchema } from '../../figures/drawings/schema';
import { DEFAULT_RESOLUTION, FORMATS, RESOLUTIONS, type Format } from '../../figures/formats';
import type { ExportJob } from '../../figures/node/jobs';
import type { Picture } from '../../preload/api/exports';
import { fileStem } from '../../project/export/file-name';
import { RUN_TABLE_IDS } from '../../project/export/run-tables';
import { figureSettingsSchema } from '../../project/figure-settings';
import { writeAtomically } from '../../project/file/atomic';
import { experimentOf } from '../../project/project';
import { copyPng } from '../clipboard';
import { chooseFolder, chooseSavePath, writeSomewhere } from '../dialogs';
import { exportInBackground } from '../export-process';
import { preferencesSchema } from '../preferences';
import type { Workspace } from '../workspace';
import { handle } from './handle';

const picture = z.union([
  z.strictObject({ experimentId: z.string(), width: figureSettingsSchema.shape.width }),
  z.strictObject({ sheet: sheetSchema }),
]);
const tableId = z.enum(['points', 'thresholds']);
const csvId = z.enum([...tableId.options, ...RUN_TABLE_IDS]);
const resolution = z.literal(RESOLUTIONS);
const dialect = preferencesSchema.shape.csvDialect;

function pictureJob(workspace: Workspace, of: Picture, format: Format, dpi: number): ExportJob {
  if ('sheet' in of) return { kind: 'sheet', ...of, format, dpi };
  return { kind: 'figure', project: workspace.requireSession().project, ...of, format, dpi };
}

function stemOf(workspace: Workspace, experimentId: string): string {
  return fileStem(experimentOf(workspace.requireSession().project, experimentId).name);
}

/** The file is made while the user chooses its place. */
async function save({ window }: Workspace, job: ExportJob, stem: string, extension: string): Promise<string | null> {
  const making = exportInBackground(job);
  // A failure is reported below, unless the user cancels first.
  making.catch(() => undefined);
  const filters = [{ name: extension.toUpperCase(), extensions: [extension] }];
  const choose = async (): Promise<string | undefined> => {
    const path = await chooseSavePath(window, {
      title: `Export as ${filters[0].name}`,
      fileName: `${stem}.${extension}`,
      filters,
    });
    if (path !== undefined) await making;
    return path;
  };
  return writeSomewhere(window, choose, async (path) => writeAtomically(path, await making));
}

/** A new folder, so that nothing is overwritten and no file of an earlier export is taken for part of this one. */
function unusedFolder(parent: string, name: string): string {
  let folder = join(parent, name);
  for (let copy = 2; existsSync(folder); copy++) folder = join(parent, `${name}-${copy}`);
  return folder;
}

export function registerExports(): void {
  handle('exports.saveFigure', z.tuple([picture, z.enum(FORMATS), resolution]), (workspace, of, format, dpi) => {
    const stem = 'sheet' in of ? fileStem(of.sheet.title) : stemOf(workspace, of.experimentId);
    return save(workspace, pictureJob(workspace, of, format, dpi), stem, format);
  });

  handle('exports.copyFigure', z.tuple([picture]), async (workspace, of) => {
    await copyPng(await exportInBackground(pictureJob(workspace, of, 'png', DEFAULT_RESOLUTION)));
  });

  handle('exports.saveTable', z.tuple([z.string(), csvId, dialect]), (workspace, experimentId, table, chosen) => {
    const stem = `${stemOf(workspace, experimentId)}-${table}`;
    const { project } = workspace.requireSession();
    return save(workspace, { kind: 'table', project, experimentId, table, dialect: chosen }, stem, 'csv');
  });

  handle('exports.copyLatex', z.tuple([z.string(), tableId]), async (workspace, experimentId, table) => {
    const latex = await exportInBackground({
      kind: 'latex',
      project: workspace.requireSession().project,
      experimentId,
      table,
    });
    await clipboard.writeText(Buffer.from(latex).toString());
  });

  handle('exports.saveEverything', z.tuple([resolution, dialect]), (workspace, dpi, chosen) => {
    const session = workspace.requireSession();
    const choose = async (): Promise<string | undefined> => {
      const parent = await chooseFolder(workspace.window, 'Choose where to make the export folder');
      return parent && unusedFolder(parent, `${fileStem(parse(session.path).name)}-export`);
    };
    return writeSomewhere(workspace.window, choose, (directory) =>
      exportInBackground({ kind: 'folder', project: session.project, directory, dpi, dialect: chosen }),
    );
  });
}
