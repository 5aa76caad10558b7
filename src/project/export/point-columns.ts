import { isConverged, originOf } from '../../engine/experiment/result';
import type { Design } from '../../engine/experiment/schema';
import { isWritten, strategyNames } from '../../engine/games';
import { poolOf, QUESTION_KINDS, QUESTIONS, questionOf, type QuestionName } from '../../engine/questions';
import { MODEL_COLUMNS, provenanceColumns, type CsvColumn } from './columns';
import { resultAs, type PointRow } from './points';

type Column = CsvColumn<PointRow>;

/** In a file of several experiments they are empty for the rows of other questions. */
function columnsOf(kind: QuestionName, designs: Design[]): Column[] {
  const { columns, strategyColumns = () => [], namesAllStrategies } = questionOf({ kind });
  const named = designs.filter(
    ({ question, game }) => question.kind === kind && (namesAllStrategies || isWritten(game)),
  );
  const strategies = [...new Set(named.flatMap(({ game }) => strategyNames(game)))];
  return [...columns, ...strategies.flatMap(strategyColumns)].map(({ name, about, applies, value }) => ({
    name,
    about,
    applies: (design) => design.question.kind === kind && (applies?.(design) ?? true),
    value(point, { experiment: { design }, networks }) {
      const { question } = design;
      return question.kind === kind ? value(resultAs(kind, point), { question, design, point, networks }) : undefined;
    },
  }));
}

/** Columns of one name, as a strategy's share has under two questions, become one. */
function joined(columns: Column[]): Column[] {
  const byName = new Map<string, Column>();
  for (const column of columns) {
    const first = byName.get(column.name);
    if (!first) byName.set(column.name, column);
    else {
      byName.set(column.name, {
        name: column.name,
        about: `${first.about} When following the population: ${column.about}`,
        value: (row, source) => first.value(row, source) ?? column.value(row, source),
      });
    }
  }
  return [...byName.values()];
}

/** What is measured at a point comes before what is searched for. */
const IN_COLUMN_ORDER = [
  ...QUESTION_KINDS.filter((kind) => !QUESTIONS[kind].searches),
  ...QUESTION_KINDS.filter((kind) => QUESTIONS[kind].searches),
];

/** Every column that a file of these designs could have, but for those of their games' parameters. */
export const pointColumns = (designs: Design[]): Column[] => [
  ...MODEL_COLUMNS,
  {
    name: 'role',
    about: 'point, or band for the reference that brackets are read against.',
    value: ({ role }) => role,
  },
  {
    name: 'status',
    about: 'done, pending or failed. Only done rows hold results.',
    value: ({ result, failure }) => (result ? 'done' : failure === undefined ? 'pending' : 'failed'),
  },
  ...joined(IN_COLUMN_ORDER.flatMap((kind) => columnsOf(kind, designs))),
  {
    name: 'network_scatter',
    about:
      'The standard deviation between the networks of an ensemble, less what sampling adds: of the abundance, the first fixation probability or the threshold.',
    applies: (design) => poolOf(design) !== undefined,
    value: ({ result }) => result?.ensemble?.scatter,
  },
  ...provenanceColumns<PointRow>(
    ({ result }) => result && { ...result, origin: originOf(result), converged: isConverged(result) },
  ),
];
