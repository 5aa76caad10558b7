import { InputError } from '../../engine/errors';
import { parseNumber, quote } from '../input/number';
import { counted } from '../wording';
import type { Column, Listing } from './listing';
import { examples, type Report } from './report';
import { looksNumeric } from './rows';

const WEIGHT = /^(edge[ _.]?)?(weights?|w|value|strength)\b/i;
const BOOKKEEPING = /^((edge[ _]?|networkx_)?(id|key|label)|type|kind|time.*|date|year|start|end)$/i;
const PLAIN = /^\d+([.,]\d+)?$/;
/** 1,250 and 1.250 are a thousand times more in some countries than in others. */
const TWO_READINGS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;

const idOf = ({ name, position }: Column): string => name || `${position}`;
const titleOf = ({ name, position }: Column): string => (name ? quote(name) : `column ${position}`);

function holdsNumbers({ cells, fallback }: Column): boolean {
  const sample = cells.slice(0, 1000).filter(Boolean);
  return 2 * sample.filter(looksNumeric).length > sample.length || looksNumeric(fallback);
}

function chooseColumn({ columns }: Listing, report: Report): Column | undefined {
  const wanted = report.choices.weights;
  const find = (id: string): Column | undefined =>
    columns.find((column) => idOf(column).toLowerCase() === id.toLowerCase()) ??
    columns.find(({ position }) => `${position}` === id);
  if (wanted !== undefined && wanted !== 'none' && !find(wanted)) {
    throw new InputError(`The file has no column ${quote(wanted)} to take weights from.`);
  }
  const options = [
    ...columns.map((column) => ({ value: idOf(column), label: column.name || `Column ${column.position}` })),
    { value: 'none', label: 'No weights' },
  ];
  const candidates = columns.filter(
    (column) => !column.name || (holdsNumbers(column) && !BOOKKEEPING.test(column.name)),
  );
  const named = columns.find(({ name }) => /^weight$/i.test(name)) ?? columns.find(({ name }) => WEIGHT.test(name));
  let column = wanted === undefined ? named : find(wanted);
  if (wanted === undefined && !named && candidates.length > 0) {
    if (candidates.length > 1 || !holdsNumbers(candidates[0])) {
      const cause =
        candidates.length > 1
          ? 'The file does not say which of these holds the weights'
          : 'There is text where weights belong';
      const hint =
        candidates.length > 2 && !candidates[0].name ? ' If this is meant as a matrix, it is not square.' : '';
      report.ask('weights', `${cause}: ${examples(candidates, titleOf, ', ')}.${hint}`, { options });
      return undefined;
    }
    column = candidates[0];
    if (column.name) report.note(`Took ${titleOf(column)} for the weights.`);
  }
  if (columns.length > 0) report.setting('weights', column ? idOf(column) : 'none', options);
  const unused = columns.filter(
    (other) => other !== column && !/^type$/i.test(other.name) && other.cells.some(Boolean),
  );
  if (unused.length > 0) report.note(`Not used: ${examples(unused, titleOf, ', ')}.`);
  return column;
}

/** The file's other numbers, or its semicolons, usually tell; otherwise the user must. */
function decimalMark(cells: Column['cells'], listing: Listing, report: Report): string {
  const doubtful = (mark: string): number => cells.findIndex((cell) => cell?.includes(mark) && TWO_READINGS.test(cell));
  const shows = (pattern: RegExp): boolean =>
    cells.some((cell) => cell && pattern.test(cell) && !TWO_READINGS.test(cell));
  const [withComma, withPoint] = [doubtful(','), doubtful('.')];
  if (withComma < 0 && withPoint < 0) return '.';
  const [comma, point] = [shows(/^[^,]*,\d+(e.*)?$/i), shows(/^[^.]*\.\d+(e.*)?$/i)];
  const semicolons = report.settings.some(({ chosen }) => chosen === 'semicolon');
  if (!report.choices.decimal) {
    if (withComma < 0 && !comma && (point || !semicolons)) return '.';
    if (withPoint < 0 && !point && (comma || semicolons)) return ',';
  }
  const edge = withComma < 0 ? withPoint : withComma;
  const cell = cells[edge] ?? '';
  const readings = `${cell.replace(/[.,]/, '')} or ${Number(cell.replace(',', '.'))}`;
  const message = `The weight ${quote(cell)} on line ${listing.lines[edge]} could mean ${readings}.`;
  return report.ask('decimal', message) === 'comma' ? ',' : '.';
}

function valueOf(cell: string, mark: string): number {
  if (TWO_READINGS.test(cell)) return Number(cell.includes(mark) ? cell.replace(',', '.') : cell.replace(/[.,]/, ''));
  if (PLAIN.test(cell)) return Number(cell.replace(',', '.'));
  try {
    return /\p{N}/u.test(cell) ? parseNumber(cell) : NaN;
  } catch (error) {
    if (error instanceof InputError) return NaN;
    throw error;
  }
}

/** A weight for each listed edge: positive, or 0 for one that is left out. */
export function readWeights(listing: Listing, report: Report): Float64Array {
  const weights = new Float64Array(listing.from.length).fill(1);
  const column = chooseColumn(listing, report);
  if (!column) return weights;
  const { cells, fallback = '' } = column;
  const mark = decimalMark(cells, listing, report);
  const [missing, negative, zero]: number[][] = [[], [], []];
  for (let edge = 0; edge < weights.length; edge++) {
    const weight = (weights[edge] = valueOf(cells[edge] || fallback, mark));
    if (!Number.isFinite(weight)) missing.push(edge);
    else if (weight <= 0) (weight < 0 ? negative : zero).push(edge);
  }
  const list = (edges: number[]): string =>
    examples(edges, (edge) => `${listing.describe(edge)} (${cells[edge] ? quote(cells[edge]) : 'empty'})`);
  if (missing.length > 0) {
    const answer = report.ask(
      'missingWeights',
      `No number for the weight of ${counted(missing.length, 'edge')}: ${list(missing)}.`,
    );
    for (const edge of missing) weights[edge] = answer === 'drop' ? 0 : 1;
  }
  if (negative.length > 0) {
    const message = `${counted(negative.length, 'negative weight')}, which the model has no meaning for: ${list(negative)}.`;
    const answer = report.ask('negativeWeights', message);
    for (const edge of negative) weights[edge] = answer === 'drop' ? 0 : -weights[edge];
  }
  if (zero.length > 0) report.note(`Left out ${counted(zero.length, 'edge')} of weight 0: ${list(zero)}.`);
  return weights;
}
