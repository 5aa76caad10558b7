import { InputError } from '../../engine/errors';
import type { Encoding } from '../input/decode';
import { quote } from '../input/number';
import { optionsOf, type ChoiceKey, type Choices, type Option } from './choices';

export interface Choice {
  key: ChoiceKey;
  options: Option[];
  /** Absent until the user has answered, and until then there is no network. */
  chosen?: string;
  /** How many edges, rows or sites the answer is about. */
  count?: number;
}

/** Something in a file that is not a plain edge, and what was or can be done about it. */
export interface Finding {
  message: string;
  choice?: Choice;
}

export function isOpen({ choice }: Finding): boolean {
  return choice !== undefined && choice.chosen === undefined;
}

/** Ends the reading of a file at a question on which all else depends. */
export class Unanswered extends Error {}

/** A refusal that another choice could lift. */
export class ChoiceError extends InputError {
  constructor(
    message: string,
    readonly key: ChoiceKey,
  ) {
    super(message);
  }
}

interface Asking {
  options?: Option[];
  /** Stands until the user says otherwise. */
  usual?: string;
  count?: number;
}

const EXAMPLES = 3;

/** The first few of possibly very many, as "a; b; c; and 5 more". */
export function examples<Item>(items: readonly Item[], describe: (item: Item) => string, gap = '; '): string {
  const shown = items.slice(0, EXAMPLES).map(describe);
  if (items.length > EXAMPLES) shown.push(`and ${(items.length - EXAMPLES).toLocaleString('en')} more`);
  return shown.join(gap);
}

export function lineNumbers(lines: readonly number[]): string {
  return `${lines.length === 1 ? 'line' : 'lines'} ${examples(lines, String, ', ')}`;
}

/** Collects what a reader has to say, and hands it the user's answers. */
export class Report {
  readonly findings: Finding[] = [];
  /** How the file was read; each can be overruled. */
  readonly settings: Choice[] = [];
  format?: string;
  encoding?: Encoding;
  /** The name or number of the column that gave the weights, and how many of them are 0. */
  weights?: { column: string; zeros: number };
  /** The first rows of a table, as they were cut into cells. */
  rows: { line: number; cells: string[] }[] = [];

  constructor(readonly choices: Choices) {}

  note(message: string): void {
    this.findings.push({ message });
  }

  /** Without an answer a reader goes on as best it can, so that all problems are named at once. */
  ask(key: ChoiceKey, message: string, given: Asking = {}): string | undefined {
    const { options = optionsOf(key), usual, count } = given;
    const chosen = options.find(({ value }) => value === this.choices[key])?.value ?? usual;
    this.findings.push({ message, choice: { key, options, chosen, count } });
    return chosen;
  }

  /** For a question on which the rest of the reading depends: going on without its answer would raise false ones. */
  decide(key: ChoiceKey, message: string, given?: Asking): string {
    const answer = this.ask(key, message, given);
    if (answer === undefined) throw new Unanswered();
    return answer;
  }

  /** The place of the chosen one among a file's sheets, matrices or relations. A name may be empty. */
  choosePart(names: string[], plural: string): number {
    if (names.length < 2) return 0;
    const named = !names.includes('') && new Set(names.map((name) => name.toLowerCase())).size === names.length;
    const options = names.map((name, index) => ({
      value: named ? name : `${index + 1}`,
      label: name || `Number ${index + 1}`,
    }));
    const list = examples(options, ({ label }) => quote(label), ', ');
    const wanted = this.choices.sheet?.trim().toLowerCase();
    let part = options.findIndex(({ value }) => value.toLowerCase() === wanted);
    if (part < 0) part = names.findIndex((_, index) => `${index + 1}` === wanted);
    const message = `The file holds ${names.length} ${plural}: ${list}. Which is the network?`;
    this.findings.push({ message, choice: { key: 'sheet', options, chosen: options[part]?.value } });
    if (part >= 0) return part;
    throw wanted
      ? new InputError(`None of the file's ${plural} is called ${quote(this.choices.sheet ?? '')}.`)
      : new Unanswered();
  }

  setting(key: ChoiceKey, chosen: string, options: Option[] = optionsOf(key)): void {
    this.settings.push({ key, options, chosen });
  }
}
