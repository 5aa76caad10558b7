import { ensembleSize } from '../../engine/ensemble/members';
import { parametersOf, type Role } from '../../engine/experiment/design';
import { PARAMETER_IDS, PARAMETERS } from '../../engine/experiment/parameters';
import type { Curve } from '../../engine/experiment/plan';
import { FLAGS, type Flag } from '../../engine/experiment/result';
import type { Design, Family, Method, MethodOf } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import { countsJoins, joinedPieces } from '../../engine/model/joining';
import { networksUsed } from '../../engine/questions';
import { KERNEL_LATTICE_NAMES } from '../../engine/structures';
import { edgeKindOf, nameOfStructure, populationOf, sitesOf } from '../../engine/structures/stored';
import type { Experiment } from '../project';
import { GAME_COLUMNS } from './game-columns';

export type Cell = string | number | boolean | null | undefined;

export interface Source {
  experiment: Experiment;
  networks: Networks;
}

/** A column of a CSV file. Its name is a public interface. */
export interface CsvColumn<Row> {
  name: string;
  about: string;
  /** The column is left out unless this holds for one of the experiments in the file. */
  applies?: (design: Design) => boolean;
  value: (row: Row, source: Source) => Cell;
}

export function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}

function familyName(family: Family): string {
  if (family.kind === 'ratio') return `alpha=${family.ratio}*beta`;
  return { 'nearest-competition': 'beta=inf', 'nearest-interaction': 'alpha=inf', equal: 'alpha=beta', grid: 'grid' }[
    family.kind
  ];
}

function roleColumn(role: Role): CsvColumn<unknown> {
  return {
    name: role,
    about: `The shape of the ${role} kernel, with the weights of a typed table, or the name of the imported network.`,
    applies: ({ structure }) => structure.kind !== 'generated',
    value(
      _row,
      {
        experiment: {
          design: { structure },
        },
        networks,
      },
    ) {
      if (structure.kind === 'generated') return undefined;
      if (structure.kind === 'network') return networks[structure[role]]?.name;
      const shape = structure[role];
      return shape.kind === 'table' ? `table ${shape.weights.join(' ')}` : shape.kind;
    },
  };
}

function sitesIn({ values }: Curve, { experiment, networks }: Source): number | undefined {
  const { structure } = experiment.design;
  return structure.kind === 'network' ? networks[structure.interaction]?.labels.length : sitesOf(structure, values);
}

/** Each network of an ensemble has a count of its own. */
/** The experiment and the model of a row. */
export const MODEL_COLUMNS: CsvColumn<Curve>[] = [
  { name: 'experiment', about: 'The name of the experiment.', value: (_row, { experiment }) => experiment.name },
  {
    name: 'structure',
    about: `${KERNEL_LATTICE_NAMES.join(', ')}, network, or the family of a generated network or lattice. torus is the square lattice.`,
    value: (_row, { experiment }) => nameOfStructure(experiment.design.structure),
  },
  {
    name: 'network_seed',
    about: 'The seed that the network was generated from.',
    applies: ({ structure }) => structure.kind === 'generated',
    value: (
      _row,
      {
        experiment: {
          design: { structure },
        },
      },
    ) => (structure.kind === 'generated' ? structure.seed : undefined),
  },
  {
    name: 'networks',
    about: 'The number of generated networks that results are means over. Runs from a start draw one each.',
    applies: (design) => ensembleSize(design) !== undefined,
    value: (row, { experiment: { design, results } }) => networksUsed(design, results[row.key] ?? row),
  },
  {
    name: 'edges',
    about: 'Of a lattice: periodic, or fixed (sites beyond the edge do not exist). Left out if none is fixed.',
    applies: ({ structure }) => edgeKindOf(structure) === 'fixed',
    value: (_row, { experiment }) => edgeKindOf(experiment.design.structure),
  },
  {
    name: 'joined_pieces',
    about: 'Isolated sites and separate pieces of the network as drawn, each joined to the largest by one added edge.',
    applies: countsJoins,
    value: ({ values }, { experiment: { design } }) =>
      countsJoins(design) ? joinedPieces(populationOf(design.structure, values)) : undefined,
  },
  roleColumn('interaction'),
  roleColumn('competition'),
  ...GAME_COLUMNS,
  { name: 'rule', about: 'The update rule.', value: ({ rule }) => rule },
  {
    name: 'family',
    about: 'How alpha and beta go together. A point that belongs to two families is one result, listed under each.',
    applies: (design) => parametersOf(design).includes('alpha') && parametersOf(design).includes('beta'),
    value: ({ family }) => family && familyName(family),
  },
  { name: 'n', about: 'The number of sites N.', value: sitesIn },
  ...PARAMETER_IDS.filter((id) => id !== 'n').map((id): CsvColumn<Curve> => ({
    name: snakeCase(id),
    about: `${PARAMETERS[id].label} ${PARAMETERS[id].symbol}. ${PARAMETERS[id].help}`,
    applies: (design) => parametersOf(design).includes(id),
    value: ({ values }) => values[id],
  })),
];

function protocolColumn(
  name: string,
  field: Exclude<keyof MethodOf<'paper'>, 'kind'>,
  about: string,
): CsvColumn<unknown> {
  const setting = (method: Method): Cell => (method.kind === 'paper' ? method[field] : undefined);
  return {
    name,
    about,
    applies: ({ method }) => method.kind === 'paper',
    value: (_row, { experiment }) => setting(experiment.design.method),
  };
}

export interface Provenance {
  origin: string;
  method: string;
  converged: boolean;
  flags: Flag[];
  trials: number;
  seed: number;
  engine: Cell;
}

/** Where a row's numbers came from. They are empty for a row that has none. */
export function provenanceColumns<Row>(read: (row: Row, source: Source) => Provenance | undefined): CsvColumn<Row>[] {
  // Several columns in turn ask about the same row.
  let last: { row: Row; provenance: Provenance | undefined } | undefined;
  const of = (row: Row, source: Source): Provenance | undefined => {
    if (last?.row !== row) last = { row, provenance: read(row, source) };
    return last.provenance;
  };
  const column = (name: string, about: string, field: Exclude<keyof Provenance, 'flags'>): CsvColumn<Row> => ({
    name,
    about,
    value: (row, source) => of(row, source)?.[field],
  });
  return [
    column(
      'origin',
      'simulated, exact, or sampled (exact on each network of an ensemble). Theory stands only in columns whose names start with theory_.',
      'origin',
    ),
    column('converged', 'FALSE if the number and its error should not be relied on.', 'converged'),
    {
      name: 'flags',
      about: `Warnings, separated by spaces.${Object.entries(FLAGS)
        .map(([flag, text]) => `\n    ${flag}: ${text}`)
        .join('')}`,
      value: (row, source) => of(row, source)?.flags.join(' '),
    },
    column(
      'method',
      'precision (run to an error bar), paper (the published protocol), runs (a fixed number of them) or exact.',
      'method',
    ),
    protocolColumn('steps', 'steps', 'Steps in each sample of the paper’s protocol. One step is N trials.'),
    protocolColumn('measured_steps', 'measured', 'The last steps of each sample, over which abundance is averaged.'),
    column('trials', 'Single-site updates simulated, burn-in included.', 'trials'),
    {
      name: 'seed',
      about: 'The seed of the run.',
      value: (row, source) => of(row, source)?.seed ?? source.experiment.design.seed,
    },
    column('engine_version', 'The same model, seed and engine version give the same numbers.', 'engine'),
  ];
}
