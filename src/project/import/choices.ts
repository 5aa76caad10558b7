interface Question {
  flag: string;
  help: string;
  /** Each answer with its wording. Absent where the answers come from the file. */
  answers?: Record<string, string>;
}

/** Everything that a user can decide about a network file, in the window and as a flag. */
export const QUESTIONS = {
  sheet: { flag: '--network-sheet', help: 'The name or number of a sheet, or of one among several networks in a file' },
  layout: {
    flag: '--network-layout',
    help: 'How a table is laid out',
    answers: {
      edges: 'Edge list',
      matrix: 'Adjacency matrix',
      adjacency: 'Adjacency list',
      sif: 'Cytoscape SIF',
      'two-mode-table': 'Two-mode table',
      'two-mode-list': 'Two-mode list',
    },
  },
  separator: {
    flag: '--network-separator',
    help: 'What parts the columns',
    answers: { comma: 'Commas', semicolon: 'Semicolons', tab: 'Tabs', space: 'Spaces', bar: 'Vertical bars' },
  },
  header: {
    flag: '--network-header',
    help: 'Whether an edge list starts with column names',
    answers: { yes: 'Column names', no: 'An edge' },
  },
  comments: {
    flag: '--comment-rows',
    help: 'Rows that start like a comment, but with the name of a site',
    answers: { read: 'Read them as data', drop: 'Leave them out' },
  },
  sites: { flag: '--network-sites', help: 'The two columns that hold the sites, by name or number, as in 2,3' },
  twoMode: {
    flag: '--two-mode',
    help: 'Data that joins two kinds of site',
    answers: {
      bipartite: 'Keep both kinds, as a bipartite network',
      first: 'Project on the first kind',
      second: 'Project on the second kind',
      same: 'They are the same sites, in the same order',
    },
  },
  weights: {
    flag: '--network-weights',
    help: 'The name or number of the column that holds the weights; none; or count, to count the contacts',
  },
  changingWeights: {
    flag: '--changing-weights',
    help: 'Weights that change over time',
    answers: {
      sum: 'Add them',
      mean: 'Average them',
      max: 'Keep the largest',
      first: 'Keep the earliest',
      last: 'Keep the latest',
    },
  },
  nameless: {
    flag: '--nameless-sites',
    help: 'A node whose id is empty',
    answers: { drop: 'Leave it out', keep: 'Keep it as a site' },
  },
  spaced: {
    flag: '--spaced-names',
    help: 'Nodes whose ids differ only by spaces at their ends',
    answers: { merge: 'They are the same site', keep: 'Keep them apart' },
  },
  decimal: {
    flag: '--network-decimal',
    help: 'The decimal mark of the weights',
    answers: { point: 'The decimal mark is a point', comma: 'The decimal mark is a comma' },
  },
  unreadable: { flag: '--unreadable-rows', help: 'Rows that are not an edge', answers: { drop: 'Leave them out' } },
  missingWeights: {
    flag: '--missing-weights',
    help: 'Edges whose weight is missing or is not a number',
    answers: { one: 'Give them weight 1', drop: 'Leave them out' },
  },
  negativeWeights: {
    flag: '--negative-weights',
    help: 'Edges with a weight below 0',
    answers: { drop: 'Leave them out', absolute: 'Ignore the sign' },
  },
  selfLoops: { flag: '--self-loops', help: 'Edges from a site to itself', answers: { drop: 'Leave them out' } },
  duplicates: {
    flag: '--duplicate-edges',
    help: 'Edges that are listed more than once',
    answers: { first: 'Keep the first', sum: 'Add the weights', mean: 'Average the weights', max: 'Keep the largest' },
  },
  directed: {
    flag: '--directed-edges',
    help: 'Edges that differ in the two directions',
    answers: {
      max: 'Join both ways, with the larger weight',
      sum: 'Add the two directions',
      mutual: 'Keep mutual edges only, with the smaller weight',
    },
  },
  names: {
    flag: '--mismatched-names',
    help: 'Sites that only one of two networks has',
    answers: { shared: 'Keep the sites that both have', order: 'Pair the sites in numerical order' },
  },
  isolated: { flag: '--isolated-sites', help: 'Sites without neighbours', answers: { drop: 'Leave them out' } },
  components: {
    flag: '--components',
    help: 'A network in separate pieces',
    answers: { largest: 'Keep the largest piece' },
  },
  tie: { flag: '--tied-components', help: 'A site of the piece to keep, where several are the largest' },
} satisfies Record<string, Question>;

export type ChoiceKey = keyof typeof QUESTIONS;
export type Choices = Partial<Record<ChoiceKey, string>>;

/** From the file to its columns: an answer to one of these changes what the later ones mean. */
const CUTS: ChoiceKey[] = ['sheet', 'separator', 'layout', 'header', 'sites', 'weights'];

/** Sets an answer, and forgets those that name a column or a site which it may have done away with. */
export function withChoice(choices: Choices, key: ChoiceKey, value: string): Choices {
  if (key === 'sheet') return { sheet: value };
  const later = CUTS.includes(key) ? CUTS.slice(CUTS.indexOf(key) + 1) : [];
  const kept = Object.entries(choices).filter(([other]) => other !== 'tie' && !later.some((each) => each === other));
  return { ...Object.fromEntries(kept), [key]: value };
}

export interface Option {
  value: string;
  label: string;
}

/** Every answer to a question, or those named. */
export function optionsOf(key: ChoiceKey, ...only: string[]): Option[] {
  const { answers = {} }: Question = QUESTIONS[key];
  return (only.length > 0 ? only : Object.keys(answers)).map((value) => ({ value, label: answers[value] }));
}

/** `values` is absent where any text will do. */
export const IMPORT_FLAGS = (Object.keys(QUESTIONS) as ChoiceKey[]).map((key) => {
  const { flag, help, answers }: Question = QUESTIONS[key];
  return { key, flag, help, values: answers && Object.keys(answers) };
});
