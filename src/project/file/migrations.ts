import { OpenError } from './errors';

export type ProjectDocument = Record<string, unknown>;
export type Migration = (document: ProjectDocument) => ProjectDocument;

/** Entry i turns format version i + 1 into i + 2. Each version has a project in test/fixtures/projects. */
const MIGRATIONS: Migration[] = [
  // Version 2 adds optional fields and a flag, which the reader of version 1 would take for damage.
  (document) => document,
];

export const FORMAT_VERSION = MIGRATIONS.length + 1;

/** Brings a document of any earlier format version up to date, and refuses a later one. */
export function migrate(document: ProjectDocument, fileName: string, migrations = MIGRATIONS): ProjectDocument {
  const version = document.formatVersion;
  const current = migrations.length + 1;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    throw new OpenError('damaged', `“${fileName}” is damaged: its format version is missing or is not a whole number.`);
  if (version > current) {
    throw new OpenError(
      'newer',
      `“${fileName}” was saved by a newer version of Ringside (format ${version}; this version reads up to ${current}), so it was left untouched: update Ringside to open it.`,
    );
  }
  return { ...migrations.slice(version - 1).reduce((older, step) => step(older), document), formatVersion: current };
}
