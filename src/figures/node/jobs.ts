import { pointsCsv, runsCsv, thresholdsCsv, type CsvDialect, type CsvId } from '../../project/export/csv';
import { latexTable } from '../../project/export/latex';
import { isRunTable } from '../../project/export/run-tables';
import { tableOf, type Table } from '../../project/export/tables';
import { projectText } from '../../project/file/format';
import { experimentOf, type Project } from '../../project/project';
import { atWidth, describeFigure } from '../describe';
import type { Sheet } from '../drawings/schema';
import type { Format } from '../formats';
import { exportEverything } from './export-folder';

/** An export as data, so that another process can carry it out. */
export type ExportJob =
  | { kind: 'figure'; project: Project; experimentId: string; width?: number; format: Format; dpi: number }
  | { kind: 'sheet'; sheet: Sheet; format: Format; dpi: number }
  | { kind: 'table'; project: Project; experimentId: string; table: CsvId; dialect: CsvDialect }
  | { kind: 'latex'; project: Project; experimentId: string; table: Table['id'] }
  | { kind: 'folder'; project: Project; directory: string; dpi: number; dialect: CsvDialect };

/** Gives the bytes of the file. A folder is written here, and gives none. */
export async function runExportJob(job: ExportJob): Promise<Uint8Array> {
  if (job.kind === 'folder') {
    await exportEverything(job.project, job.directory, {
      dpi: job.dpi,
      csv: job.dialect,
      projectText: projectText(job.project),
    });
    return new Uint8Array();
  }
  if (job.kind === 'table') {
    const [experiment, { networks }] = [experimentOf(job.project, job.experimentId), job.project];
    if (isRunTable(job.table)) return Buffer.from(runsCsv(job.table, experiment, networks, job));
    return Buffer.from((job.table === 'points' ? pointsCsv : thresholdsCsv)(experiment, networks, job));
  }
  if (job.kind === 'latex') {
    const experiment = experimentOf(job.project, job.experimentId);
    return Buffer.from(latexTable(tableOf(job.table, experiment, job.project.networks), experiment.name));
  }
  const { renderFigure, renderSheet } = await import('./render');
  if (job.kind === 'sheet') return renderSheet(job.sheet, job.format, job.dpi);
  const experiment = atWidth(experimentOf(job.project, job.experimentId), job.width);
  return renderFigure(describeFigure(experiment, job.project), job.format, job.dpi);
}
