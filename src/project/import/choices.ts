interface Question {
  flag: string;
  help: string;
  /** Each answer with its wording. Absent where the answers come from the file. */
  answers?: Record<string, string>;
}

/** Everything that a user can decide about a network file, in the window and as a flag. */
export const QUESTIONS = {
  layout: {
    flag: '--network-layout',
    help: 'How a table is laid out',
    answers: { edges: 'Edge list', matrix: 'Adjacency matrix' },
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
  weights: { flag: '--network-weights', help: 'The name or number of the column that holds the weights, or none' },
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
} satisfies Record<string, Question>;

export type ChoiceKey = keyof typeof QUESTIONS;
export type Choices = Partial<Record<ChoiceKey, string>>;

export interface Option {
  value: string;
  label: string;
}

export function optionsOf(key: ChoiceKey): Option[] {
  const { answers = {} }: Question = QUESTIONS[key];
  return Object.entries(answers).map(([value, label]) => ({ value, label }));
}

/** `values` is absent where any text will do. */
export const IMPORT_FLAGS = (Object.keys(QUESTIONS) as ChoiceKey[]).map((key) => {
  const { flag, help, answers }: Question = QUESTIONS[key];
  return { key, flag, help, values: answers && Object.keys(answers) };
});
