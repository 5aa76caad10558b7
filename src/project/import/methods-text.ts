import { literal } from '../export/markup';
import { counted } from '../wording';
import type { ImportedNetwork, ImportRecord } from './record';

type Wording = Record<string, (count: number) => string>;

const were = (count: number, noun: string): string => `${counted(count, noun)} ${count === 1 ? 'was' : 'were'}`;
const repeats = (how: string) => (count: number) => `${were(count, 'repeated listing')} merged by ${how}`;
const overTime = (how: string) => (count: number) =>
  `the weights of ${counted(count, 'edge')} changed over time, and ${how} was used`;
const projection = (kind: string) => () =>
  `the two-mode data were projected on the ${kind}, each pair weighted by the sum over its shared neighbours of the products of their weights`;

/** What each answer did, in the order in which the import does it. Answers about the layout change nothing to report. */
const CLAUSES: Record<string, Wording> = {
  comments: { drop: (count) => `${were(count, 'row')} left out as comments` },
  unreadable: { drop: (count) => `${were(count, 'unusable row')} left out` },
  nameless: {
    drop: (count) => `a node without a name was left out, with its ${counted(count, 'edge')}`,
    keep: () => 'a node without a name was kept',
  },
  spaced: {
    merge: () => 'nodes whose ids differed only by spaces were merged',
    keep: () => 'nodes whose ids differed only by spaces were kept apart',
  },
  changingWeights: {
    sum: overTime('their sum'),
    mean: overTime('their unweighted mean'),
    max: overTime('the largest'),
    first: overTime('the earliest'),
    last: overTime('the latest'),
  },
  missingWeights: {
    one: (count) => `${were(count, 'missing weight')} set to 1`,
    drop: (count) => `${were(count, 'edge')} left out for lack of a weight`,
  },
  negativeWeights: {
    drop: (count) => `${were(count, 'edge')} left out for a negative weight`,
    absolute: (count) => `${were(count, 'negative weight')} made positive`,
  },
  zeroWeights: { drop: (count) => `${were(count, 'edge')} left out for a weight of 0` },
  selfLoops: { drop: (count) => `${were(count, 'self-loop')} left out` },
  duplicates: {
    first: repeats('keeping the first weight'),
    sum: repeats('adding the weights'),
    mean: repeats('averaging the weights'),
    max: repeats('keeping the largest weight'),
  },
  directed: {
    max: (count) => `${were(count, 'directed edge')} made undirected with the larger weight of the two directions`,
    sum: () => 'the network was made undirected by adding the weights of the two directions',
    mutual: () => 'the network was made undirected by keeping only mutual edges, with the smaller of their two weights',
  },
  twoMode: {
    bipartite: () => 'the two-mode data were kept as a bipartite network',
    first: projection('first mode (rows, or the left column)'),
    second: projection('second mode (columns, or the right column)'),
    same: () => 'rows and columns were taken for the same sites, in order',
  },
  names: {
    shared: (count) => `${were(count, 'site')} left out for being in only one of the two networks`,
    order: () => 'the sites of the two networks were paired in numerical order',
  },
  isolated: { drop: (count) => `${were(count, 'isolated site')} left out` },
  components: { largest: (count) => `${were(count, 'site')} left out for lying outside the largest component` },
};

const named = (text: string): string => `“${literal(text)}”`;

function weightsText({ weightColumn, countsContacts }: ImportRecord): string {
  if (countsContacts) return 'with each pair weighted by its number of contacts';
  if (weightColumn === undefined) return 'without weights';
  if (weightColumn.toLowerCase() === 'weight') return 'with its weights';
  return `with weights from column ${/^\d+$/.test(weightColumn) ? weightColumn : named(weightColumn)}`;
}

function sentencesFor({ name, imported }: ImportedNetwork): string[] {
  if (!imported) return [];
  const { file, format, counts } = imported;
  const choices: ImportRecord['choices'] = { ...imported.choices, ...(counts.zeroWeights && { zeroWeights: 'drop' }) };
  const clauses = Object.entries(CLAUSES).flatMap(([key, wording]) =>
    Object.hasOwn(wording, choices[key]) ? wording[choices[key]](counts[key] ?? 0) : [],
  );
  if (choices.tie)
    clauses.push(`of ${counts.tie} equally large components, the one with ${named(choices.tie)} was kept`);
  const part = choices.sheet ? `${named(choices.sheet)} in ` : '';
  return [
    `The network ${named(name)} was read from ${part}${named(file)} (${literal(format.replace(/ \((.*)\)/, ', $1'))}), ${weightsText(imported)}.`,
    ...(clauses.length > 0 ? [`On import, ${clauses.join('; ')}.`] : []),
  ];
}

/** The methods text's sentences on how networks came from their files. A network stored without a record has none. */
export function importSentences(networks: ImportedNetwork[]): string[] {
  return [...new Set(networks)].flatMap(sentencesFor);
}
