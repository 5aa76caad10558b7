import { InputError } from '../../engine/errors';
import { parseNumber, quote } from '../input/number';
import { counted } from '../wording';
import type { Column, Listing } from './listing';
import { examples, type Report } from './report';
import { chooseColumn, idOf } from './weight-column';

const PLAIN = /^\d+([.,]\d+)?$/;
/** 1,250 and 1.250 are a thousand times more in some countries than in others. */
const TWO_READINGS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;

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

/** One value for each edge whose weight changes over time. An edge with a value that is no number keeps that one. */
function settleSeries({ cells, series }: Column, listing: Listing, report: Report): void {
  const changing = [...(series ?? [])].filter(([, values]) => new Set(values.map(Number)).size > 1);
  if (!series || changing.length === 0) return;
  const list = examples(changing, ([edge, values]) => `${listing.describe(edge)} (${examples(values, String, ', ')})`);
  const message = `The weights of ${counted(changing.length, 'edge')} change over time, but the model needs one for each: ${list}.`;
  const answer = report.ask('changingWeights', message, { count: changing.length }) ?? 'max';
  for (const [edge, texts] of series) {
    const values = texts.map((text) => valueOf(text, '.'));
    const sum = values.reduce((a, b) => a + b);
    const max = values.reduce((a, b) => Math.max(a, b));
    const value = { sum, mean: sum / values.length, max, first: values[0], last: values.at(-1) }[answer];
    cells[edge] = texts[values.findIndex(Number.isNaN)] ?? `${value}`;
  }
}

/** A weight for each listed edge: positive, or 0 for one that is left out. */
export function readWeights(listing: Listing, report: Report): Float64Array {
  const weights = new Float64Array(listing.from.length).fill(1);
  const column = chooseColumn(listing, report);
  if (!column) return weights;
  settleSeries(column, listing, report);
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
      { count: missing.length },
    );
    for (const edge of missing) weights[edge] = answer === 'drop' ? 0 : 1;
  }
  if (negative.length > 0) {
    const message = `${counted(negative.length, 'negative weight')}, which the model has no meaning for: ${list(negative)}.`;
    const answer = report.ask('negativeWeights', message, { count: negative.length });
    for (const edge of negative) weights[edge] = answer === 'drop' ? 0 : -weights[edge];
  }
  if (zero.length > 0) report.note(`Left out ${counted(zero.length, 'edge')} of weight 0: ${list(zero)}.`);
  report.weights = { column: idOf(column), zeros: zero.length };
  return weights;
}
