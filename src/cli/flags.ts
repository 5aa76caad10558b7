import { Option, type Command } from 'commander';
import { InputError } from '../engine/errors';
import { valueProblem, type Parameter } from '../engine/experiment/parameters';
import { parseNumber } from '../project/input/numbers';
import type { Experiment, Project } from '../project/project';

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Reads a number as the form does; an error names the flag. */
export function readNumber(flag: string, text: string, parameter?: Parameter): number {
  try {
    return parseNumber(text, parameter);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${flag}: ${error.message}`) : error;
  }
}

export function checkRange(flag: string, parameter: Parameter, value: number): number {
  const problem = valueProblem(parameter, value);
  if (problem) throw new InputError(`${flag}: ${problem}`);
  return value;
}

export function numberOption(name: string, parameter: Parameter, help = describe(parameter)): Option {
  const flag = flagOf(name);
  return new Option(`${flag} <number>`, help).argParser((text) =>
    checkRange(flag, parameter, readNumber(flag, text, parameter)),
  );
}

/** A list in its own order, repeats included. With semicolons between the numbers, a comma is a decimal comma. */
export function readList(flag: string, text: string): number[] {
  const separator = text.includes(';') ? ';' : /\S\s+\S/.test(text) && !/,\s|\s,/.test(text) ? /\s+/ : ',';
  return text
    .trim()
    .split(separator)
    .map((part) => readNumber(flag, part));
}

export function listOption(flag: string, placeholder: string, help: string): Option {
  return new Option(`${flag} <${placeholder}>`, help).argParser((text) => readList(flag, text));
}

export function describe({ label, initial, usually }: Parameter & { usually?: string }): string {
  return `${label.toLowerCase()} (default: ${usually ?? initial})`;
}

export function choiceOption(flag: string, help: string, choices: readonly string[]): Option {
  return new Option(`${flag} <name>`, `${help}: ${choices.join(', ')}`).argParser((text) => {
    const choice = choices.find((known) => known.toLowerCase() === text.trim().toLowerCase());
    if (choice) return choice;
    throw new InputError(`${flag} must be one of ${choices.join(', ')}, not “${text}”.`);
  });
}

export interface ExperimentOption {
  experiment?: string;
}

export function addExperimentOption(command: Command): Command {
  return command.option('--experiment <name>', 'only this experiment, by name or by place from 1');
}

export function chosenExperiments({ experiments }: Project, { experiment }: ExperimentOption): Experiment[] {
  if (experiment === undefined) return experiments;
  const named = experiments.filter(({ id, name }) => name === experiment.trim() || id === experiment);
  if (named.length > 1) throw new InputError(`Several experiments are called “${experiment}”: give a place, from 1.`);
  const chosen = named[0] ?? experiments[Number(experiment) - 1];
  if (chosen) return [chosen];
  const names = experiments.map(({ name }) => `“${name}”`).join(', ');
  throw new InputError(`The project has no experiment “${experiment}”; it has ${names || 'none'}.`);
}
