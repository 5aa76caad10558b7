import { foundationOf } from '../../engine/experiment/foundation';
import { infinityAsText } from '../../engine/experiment/schema';
import { networksOf, type Networks } from '../../engine/experiment/task';
import { ENGINE_VERSION } from '../../engine/version';
import { edgesDigest } from '../import/identity';
import type { Experiment, Project } from '../project';
import { FORMAT_VERSION } from './migrations';

export const FORMAT_NAME = 'ringside-project';

const CHUNK_LENGTH = 1 << 17;

type Table = [key: string, value: unknown][];

/** An object with one entry to a line. */
function* tableText(entries: Table, indent: string): Generator<string> {
  if (entries.length === 0) return yield '{}';
  for (const [index, [key, value]] of entries.entries())
    yield `${index === 0 ? '{' : ','}\n${indent}  ${JSON.stringify(key)}: ${JSON.stringify(value)}`;
  yield `\n${indent}}`;
}

function plainEntries(object: object): Table {
  return Object.entries(JSON.parse(JSON.stringify(object, infinityAsText)) as object);
}

interface ExperimentParts {
  texts: Table;
  tables: [name: string, entries: Table][];
}

function partsOf(experiment: Experiment, networks: Networks): ExperimentParts {
  const { id, name, notes, design, figure, results, checkpoints, failures } = experiment;
  const { structure, ...foundation } = foundationOf(design);
  const keys = Object.keys(results);
  const hasWork = keys.length > 0 || Object.keys(checkpoints).length > 0;
  const edges = networksOf(design).map((network) => edgesDigest(networks[network]));
  return {
    texts: Object.entries({ id, name, notes }),
    tables: Object.entries({
      design: plainEntries(design),
      figure: plainEntries(figure),
      // What a key does not say, so that results are not taken for those of a design edited by hand.
      computedWith: hasWork ? plainEntries({ structure, ...(edges.length > 0 && { edges }), ...foundation }) : [],
      // Several times as fast as Object.entries on a large table.
      results: keys.map((key): Table[number] => [key, results[key]]),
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

function* joined(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** The file in pieces. It shows the project as it is now, even if a run goes on while the pieces are written. */
export function projectChunks({ experiments, networks, queue = [] }: Project): Iterable<string> {
  const header = { format: FORMAT_NAME, formatVersion: FORMAT_VERSION, engine: ENGINE_VERSION, queue: [...queue] };
  return joined(
    documentText(
      Object.entries(header),
      experiments.map((experiment) => partsOf(experiment, networks)),
      Object.entries(networks),
    ),
  );
}

export function projectText(project: Project): string {
  return [...projectChunks(project)].join('');
}
