import { InputError } from '../../engine/errors';
import { valueProblem, type Parameter } from '../../engine/experiment/parameters';
import { formatValue, formatValueList, parseNumber, parseValue, parseValueList } from '../../project/input/numbers';
import { counted } from '../wording';

/** How a field turns text into a value and back. */
export interface Notation<Value> {
  /** Tells the field from the others of a form that keeps unread text. */
  name?: string;
  /** Throws an InputError for text that is not a permitted value. */
  read: (text: string) => Value;
  write: (value: Value) => string;
  /** Says how the text was read, where that is not plain from it. */
  reading?: (value: Value, text: string) => string | undefined;
  /** For a value that may be infinite. */
  infinity?: { label: string; isOn: (value: Value) => boolean; toggled: (value: Value) => Value };
}

const SHOWN_IN_FULL = 8;

/** Nobody can count the zeros of 1000000000000. */
function writeNumber(number: number): string {
  const plain = formatValue(number);
  return /^\d{1,3}0{7,}$/.test(plain) ? number.toExponential().replace('+', '') : plain;
}

const spell = (list: number[]): string => list.map((value) => formatValue(value)).join(', ');
const readAs = (plain: string, text: string): string | undefined => (text === plain ? undefined : `Read as ${plain}`);

function listReading(list: number[], text: string): string | undefined {
  if (list.length <= 1) return list.length === 0 ? undefined : readAs(spell(list), text);
  const shown = list.length <= SHOWN_IN_FULL ? spell(list) : `${spell(list.slice(0, 3))} … ${spell(list.slice(-2))}`;
  return counted(list.length, 'value') + (text === spell(list) ? '' : `: ${shown}`);
}

export function valueList(parameter: Parameter): Notation<number[]> {
  function read(text: string): number[] {
    if (!text.trim()) throw new InputError(`${parameter.label} needs at least one value.`);
    const list = parseValueList(text, parameter);
    for (const value of list) {
      const complaint = valueProblem(parameter, value);
      if (complaint) throw new InputError(complaint);
    }
    return list;
  }

  let lastFinite = parameter.initial;
  /** A sweep gains or loses ∞; a single value is swapped for it. */
  function toggled(list: number[]): number[] {
    const finite = list.filter(Number.isFinite);
    if (finite.length < list.length) return finite.length ? finite : [lastFinite];
    lastFinite = finite[0] ?? lastFinite;
    return finite.length > 1 ? [...finite, Infinity] : [Infinity];
  }

  const isOn = (list: number[]): boolean => list.includes(Infinity);
  const infinity = parameter.infinite ? { label: `Infinite ${parameter.symbol}`, isOn, toggled } : undefined;
  return { name: parameter.label, read, write: formatValueList, reading: listReading, infinity };
}

/** Up to `most` values, or nothing. */
export function optionalList(parameter: Parameter, most: number): Notation<number[] | undefined> {
  const { name, read: readList } = valueList(parameter);
  function read(text: string): number[] | undefined {
    const list = text.trim() ? readList(text) : undefined;
    if (list && list.length > most) throw new InputError(`Give at most ${most} values, not ${list.length}.`);
    return list;
  }
  return {
    name,
    read,
    write: (list) => formatValueList(list ?? []),
    reading: (list, text) => listReading(list ?? [], text),
  };
}

export function singleValue(parameter: Parameter): Notation<number> {
  const { name, infinity } = valueList(parameter);
  return {
    name,
    read: (text) => parseValue(text, parameter),
    write: writeNumber,
    reading: (value, text) => readAs(writeNumber(value), text),
    infinity: infinity && {
      label: infinity.label,
      isOn: (value) => infinity.isOn([value]),
      toggled: (value) => infinity.toggled([value])[0],
    },
  };
}

/** A finite number, or nothing. */
export function optionalValue(problemWith: (value: number) => string | undefined): Notation<number | undefined> {
  function read(text: string): number | undefined {
    if (text.trim() === '') return undefined;
    const number = parseNumber(text);
    const complaint = Number.isFinite(number) ? problemWith(number) : 'Give a finite number, or leave it empty.';
    if (complaint) throw new InputError(complaint);
    return number;
  }
  return { read, write: (number) => (number === undefined ? '' : formatValue(number)) };
}
