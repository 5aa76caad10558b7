import type { Result, Results } from '../engine/experiment/result';

/**
 * Results laid out field by field, for the trip to the page. Most fields are the same throughout and the rest are
 * mostly numbers, so next to nothing has to be written as text and read back. Continuations stay behind.
 */
export interface ResultColumns {
  /** JSON of the keys. */
  keys: string;
  /** JSON of the fields that never differ, and of the first of each column of `numbers`, to hold its place. */
  common: string;
  numbers: [field: string, values: Float64Array][];
  /** JSON of a list with, for each result that has the field, its place and the value. */
  others: [field: string, json: string][];
}

type Row = Record<string, unknown>;

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0;

/** Each field's value in each result, or undefined. */
function valuesByField(keys: string[], results: Results): Map<string, unknown[]> {
  const columns = new Map<string, unknown[]>();
  keys.forEach((key, index) => {
    const row: Row = results[key];
    for (const field in row) {
      let values = columns.get(field);
      if (!values) columns.set(field, (values = keys.map(() => undefined)));
      values[index] = row[field];
    }
  });
  columns.delete('continuation');
  return columns;
}

export function toColumns(keys: string[], results: Results): ResultColumns {
  const common: Row = {};
  const numbers: ResultColumns['numbers'] = [];
  const others: ResultColumns['others'] = [];
  for (const [field, values] of valuesByField(keys, results)) {
    const [first] = values;
    if (values.every(isEmptyList(first) ? isEmptyList : (value) => value === first)) common[field] = first;
    else if (values.every((value) => typeof value === 'number')) {
      common[field] = first;
      numbers.push([field, new Float64Array(values)]);
    } else
      others.push([field, JSON.stringify(values.flatMap((value, row) => (value === undefined ? [] : [[row, value]])))]);
  }
  return { keys: JSON.stringify(keys), common: JSON.stringify(common), numbers, others };
}

export function addColumns(results: Results, columns: ResultColumns): void {
  const keys: string[] = JSON.parse(columns.keys);
  const common: Row = JSON.parse(columns.common);
  const rows = keys.map(() => ({ ...common }));
  for (const [field, values] of columns.numbers) rows.forEach((row, index) => (row[field] = values[index]));
  for (const [field, json] of columns.others) for (const [index, value] of JSON.parse(json)) rows[index][field] = value;
  keys.forEach((key, index) => (results[key] = rows[index] as Result));
}
