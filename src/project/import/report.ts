import { optionsOf, type ChoiceKey, type Choices, type Option } from './choices';

export interface Choice {
  key: ChoiceKey;
  options: Option[];
  /** Absent until the user has answered, and until then there is no network. */
  chosen?: string;
}

/** Something in a file that is not a plain edge, and what was or can be done about it. */
export interface Finding {
  message: string;
  choice?: Choice;
}

export function isOpen({ choice }: Finding): boolean {
  return choice !== undefined && choice.chosen === undefined;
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

  constructor(readonly choices: Choices) {}

  note(message: string): void {
    this.findings.push({ message });
  }

  /** Without an answer a reader goes on as best it can, so that all problems are named at once. */
  ask(key: ChoiceKey, message: string, given: { options?: Option[]; usual?: string } = {}): string | undefined {
    const { options = optionsOf(key), usual } = given;
    const chosen = options.find(({ value }) => value === this.choices[key])?.value ?? usual;
    this.findings.push({ message, choice: { key, options, chosen } });
    return chosen;
  }

  setting(key: ChoiceKey, chosen: string, options: Option[] = optionsOf(key)): void {
    this.settings.push({ key, options, chosen });
  }
}
