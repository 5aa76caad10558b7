import type { Sheet } from '../../figures/drawings/schema';
import type { Format, Resolution } from '../../figures/formats';
import type { CsvDialect, CsvId } from '../../project/export/csv';
import type { Table } from '../../project/export/tables';

/** An experiment of the open project, by its id and perhaps at another width, or anything else that the window draws. */
export type Picture = { experimentId: string; width?: number } | { sheet: Sheet };

/** Each `save` asks the user where, and gives the path written, or null if they gave up. */
export interface ExportsApi {
  saveFigure(picture: Picture, format: Format, dpi: Resolution): Promise<string | null>;
  copyFigure(picture: Picture): Promise<void>;
  saveTable(experimentId: string, table: CsvId, dialect: CsvDialect): Promise<string | null>;
  copyLatex(experimentId: string, table: Table['id']): Promise<void>;
  saveEverything(dpi: Resolution, dialect: CsvDialect): Promise<string | null>;
}
