import { isConverged, originOf } from '../../engine/experiment/result';
import { QUESTION_KINDS, QUESTIONS, questionOf, type QuestionName } from '../../engine/questions';
import { MODEL_COLUMNS, provenanceColumns, type CsvColumn } from './columns';
import { resultAs, type PointRow } from './points';

type Column = CsvColumn<PointRow>;

/** In a file of several experiments they are empty for the rows of other questions. */
function columnsOf(kind: QuestionName): Column[] {
  return questionOf({ kind }).columns.map(({ name, about, value }) => ({
    name,
    about,
    applies: ({ question }) => question.kind === kind,
    value(point, { experiment: { design }, networks }) {
      const { question } = design;
      return question.kind === kind ? value(resultAs(kind, point), { question, design, point, networks }) : undefined;
    },
  }));
}

/** What is measured at a point comes before what is searched for. */
const IN_COLUMN_ORDER = [
  ...QUESTION_KINDS.filter((kind) => !QUESTIONS[kind].searches),
  ...QUESTION_KINDS.filter((kind) => QUESTIONS[kind].searches),
];

export const POINT_COLUMNS: Column[] = [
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
  ...IN_COLUMN_ORDER.flatMap(columnsOf),
  ...provenanceColumns<PointRow>(
    ({ result }) => result && { ...result, origin: originOf(result), converged: isConverged(result) },
  ),
];
