import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../../engine/errors';
import { QUESTIONS, type ChoiceKey, type Choices } from './choices';
import { readNetworks, refuseLargeFile, type FileReading } from './read';
import type { ImportedNetwork } from './record';
import { isOpen, type Finding } from './report';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'you are not allowed to read it',
};

function bytesOf(path: string): Uint8Array {
  try {
    refuseLargeFile(basename(path), statSync(path).size);
    return readFileSync(path);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read the network "${path}": ${CAUSES[code] ?? message}.`);
  }
}

/** Questions whose answers do not speak for themselves. */
const EXPLAINED: ChoiceKey[] = ['twoMode', 'header'];

function sentence(file: string, { message, choice }: Finding): string {
  if (!choice) return `${file}: ${message}`;
  const { flag } = QUESTIONS[choice.key];
  const chosen = choice.options.find(({ value }) => value === choice.chosen);
  if (chosen) return `${file}: ${message} ${chosen.label} (${flag} ${chosen.value}).`;
  const answers = choice.options.map(({ value }) => value).join('|');
  const meanings = choice.options.map(({ value, label }) => `${value}: ${label[0].toLowerCase()}${label.slice(1)}`);
  const key = EXPLAINED.includes(choice.key) ? ` (${meanings.join('; ')})` : '';
  return `${file}: ${message} Choose with ${flag} ${answers}${key}.`;
}

export interface LoadedNetworks {
  interaction: ImportedNetwork;
  competition: ImportedNetwork;
  notes: string[];
  /** How each distinct file was read. */
  files: FileReading[];
}

/** Reads network files for the command line, where a question that is still open is refused with its flag. */
export function loadNetworks(interactionPath: string, competitionPath?: string, choices: Choices = {}): LoadedNetworks {
  const paths = [...new Set([interactionPath, competitionPath ?? interactionPath])];
  const reading = readNetworks(paths.map((path) => ({ name: basename(path), bytes: bytesOf(path), choices })));
  const sentences = (test: (finding: Finding) => boolean): string[] =>
    [
      ...reading.files,
      { name: reading.files.map(({ name }) => name).join(' and '), findings: reading.findings },
    ].flatMap(({ name, findings }) => findings.filter(test).map((finding) => sentence(name, finding)));
  if (!reading.networks) {
    const remedy = reading.remedy ? ` The flag for that is ${QUESTIONS[reading.remedy].flag}.` : '';
    throw new InputError([...sentences(isOpen), ...(reading.refusal ? [reading.refusal + remedy] : [])].join('\n'));
  }
  const [interaction, competition = interaction] = reading.networks;
  return { interaction, competition, notes: sentences(() => true), files: reading.files };
}
