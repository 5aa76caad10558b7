import { infinityAsText } from '../../engine/experiment/schema';
import { ENGINE_VERSION } from '../../engine/version';
import type { Experiment, Project } from '../project';
import { FORMAT_VERSION } from './migrations';

export const FORMAT_NAME = 'ringside-project';

const LINES_IN_A_CHUNK = 500;

type Table = [key: string, value: unknown][];

/** An object with one entry to a line. */
function* tableText(entries: Table, indent: string): Generator<string> {
  if (entries.length === 0) return yield '{}';
  for (let start = 0; start < entries.length; start += LINES_IN_A_CHUNK) {
    const lines = entries
      .slice(start, start + LINES_IN_A_CHUNK)
      .map(([key, value]) => `${indent}  ${JSON.stringify(key)}: ${JSON.stringify(value)}`);
    yield `${start === 0 ? '{' : ','}\n${lines.join(',\n')}`;
  }
  yield `\n${indent}}`;
}

function plainEntries(object: object): Table {
  return Object.entries(JSON.parse(JSON.stringify(object, infinityAsText)) as object);
}

interface ExperimentParts {
  texts: Table;
  tables: [name: string, entries: Table][];
}

function partsOf({ id, name, notes, design, figure, results, checkpoints, failures }: Experiment): ExperimentParts {
  return {
    texts: Object.entries({ id, name, notes }),
    tables: Object.entries({
      design: plainEntries(design),
      figure: plainEntries(figure),
      results: Object.entries(results),
      checkpoints: Object.entries(checkpoints),
      failures: Object.entries(failures),
    }),
  };
}

function* documentText(header: Table, experiments: ExperimentParts[], networks: Table): Generator<string> {
  const fields = (entries: Table, indent: string): string =>
    entries.map(([key, value]) => `\n${indent}"${key}": ${JSON.stringify(value)}`).join(',');
  yield `{${fields(header, '  ')},\n  "experiments": [`;
  for (const [index, { texts, tables }] of experiments.entries()) {
    yield `${index ? ',' : ''}\n    {${fields(texts, '      ')}`;
    for (const [name, entries] of tables) {
      yield `,\n      "${name}": `;
      yield* tableText(entries, '      ');
    }
    yield '\n    }';
  }
  yield '\n  ],\n  "networks": ';
  yield* tableText(networks, '  ');
  yield '\n}\n';
}

/** The file in pieces. It shows the project as it is now, even if a run goes on while the pieces are written. */
export function projectChunks({ experiments, networks, queue = [] }: Project): Iterable<string> {
  const header = { format: FORMAT_NAME, formatVersion: FORMAT_VERSION, engine: ENGINE_VERSION, queue: [...queue] };
  return documentText(Object.entries(header), experiments.map(partsOf), Object.entries(networks));
}

export function projectText(project: Project): string {
  return [...projectChunks(project)].join('');
}
