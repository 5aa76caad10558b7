import { Option, type Command } from 'commander';
import { InputError } from '../engine/errors';
import { createDesign, parametersOf } from '../engine/experiment/design';
import { PARAMETER_IDS, PARAMETERS, type Values } from '../engine/experiment/parameters';
import { pointsOf } from '../engine/experiment/plan';
import type { Design, Game, KernelShape, Structure } from '../engine/experiment/schema';
import { SETTINGS } from '../engine/experiment/settings';
import { taskFor, type Task } from '../engine/experiment/task';
import { parseDesign } from '../engine/experiment/validate';
import { GAMES, READY_GAME_KINDS } from '../engine/games';
import { RULE_KINDS, type RuleKind } from '../engine/rules';
import { GENERATOR_NAMES, isGenerator, KERNEL_LATTICE_NAMES, type StructureName } from '../engine/structures';
import { PARAMETRIC_KERNEL_KINDS, ROLES, type Role } from '../engine/structures/kernels';
import { hasKernels } from '../engine/structures/stored';
import { choiceOption, describe, flagOf, numberOption, readNumber } from './flags';
import { addImportOptions, NETWORK_FILE_HELP, networksFrom } from './network-flags';
import { note } from './output';

const PAYOFF_IDS = GAMES.matrix.parameters;

export type ModelOptions = Values &
  Partial<Record<`${Role}Kernel`, (typeof PARAMETRIC_KERNEL_KINDS)[number]> & Record<`${Role}Weights`, number[]>> & {
    rule?: RuleKind;
    game?: Game['kind'];
    payoffs?: number[];
    structure?: Exclude<StructureName, 'network'>;
    networkSeed?: number;
    network?: string;
    competitionNetwork?: string;
  };

/** A list in its own order, repeats included. With semicolons between the numbers, a comma is a decimal comma. */
function listOption(flag: string, placeholder: string, help: string): Option {
  return new Option(`${flag} <${placeholder}>`, help).argParser((text) => {
    const separator = text.includes(';') ? ';' : /\S\s+\S/.test(text) && !/,\s|\s,/.test(text) ? /\s+/ : ',';
    return text
      .trim()
      .split(separator)
      .map((part) => readNumber(flag, part));
  });
}

export function addModelOptions(command: Command): Command {
  command.optionsGroup('Model:');
  for (const id of PARAMETER_IDS.filter((id) => !PAYOFF_IDS.some((payoff) => payoff === id))) {
    // The range is checked with the design, and only if the question uses the parameter.
    const option = new Option(`${flagOf(id)} <number>`, describe(PARAMETERS[id]));
    command.addOption(option.argParser((text) => readNumber(flagOf(id), text, PARAMETERS[id])));
  }
  command
    .addOption(choiceOption('--rule', 'update rule, the first unless told', RULE_KINDS))
    .addOption(choiceOption('--game', 'game', READY_GAME_KINDS))
    .addOption(listOption('--payoffs', 'R,S,T,P', 'any 2×2 game').conflicts('game'))
    .addOption(choiceOption('--structure', 'population', [...KERNEL_LATTICE_NAMES, ...GENERATOR_NAMES]))
    .addOption(numberOption('networkSeed', SETTINGS.seed, 'seed of a generated network (default: 1)'));
  for (const role of ROLES) {
    const table = listOption(`--${role}-weights`, 'list', `${role} weights at distances 1, 2, 3…`);
    command.addOption(choiceOption(`--${role}-kernel`, `${role} kernel`, PARAMETRIC_KERNEL_KINDS));
    command.addOption(table.conflicts(`${role}Kernel`));
  }
  command
    .optionsGroup('Your own network:')
    .addOption(new Option('--network <file>', NETWORK_FILE_HELP).conflicts('structure'));
  return addImportOptions(command).optionsGroup('Options:');
}

function kernelOf(role: Role, options: ModelOptions): KernelShape {
  const weights = options[`${role}Weights`];
  return weights ? { kind: 'table', weights } : { kind: options[`${role}Kernel`] ?? 'power' };
}

function structureOf(options: ModelOptions): Structure {
  const { structure = 'ring', network, competitionNetwork, networkSeed = SETTINGS.seed.initial } = options;
  if (network !== undefined) return { kind: 'network', interaction: 'interaction', competition: 'competition' };
  if (competitionNetwork !== undefined) throw new InputError('--competition-network needs --network too.');
  if (isGenerator(structure)) return { kind: 'generated', family: structure, seed: networkSeed };
  return {
    kind: structure,
    interaction: kernelOf('interaction', options),
    competition: kernelOf('competition', options),
  };
}

function valuesOf(options: ModelOptions): Values {
  const { payoffs } = options;
  if (payoffs && payoffs.length !== 4)
    throw new InputError(`--payoffs takes four numbers, R,S,T,P, not ${payoffs.length}: for example 0.8,-0.2,1,0.`);
  return { ...options, ...Object.fromEntries(PAYOFF_IDS.map((id, index) => [id, payoffs?.[index]])) };
}

/** The one task that a command's flags describe. */
export async function taskFrom(command: Command, asked: Pick<Design, 'question'> & Partial<Design>): Promise<Task> {
  const options = command.opts<ModelOptions>();
  const structure = structureOf(options);
  const game: Game = { kind: options.payoffs ? 'matrix' : (options.game ?? 'donation') };
  const given = valuesOf(options);
  const used = parametersOf({ structure, game, question: asked.question });
  const values = Object.fromEntries(used.map((id) => [id, [given[id] ?? PARAMETERS[id].initial]]));
  const rules = [{ kind: options.rule ?? 'death-birth' }];
  const networks = await networksFrom(command);
  const design = parseDesign(createDesign({ ...asked, structure, game, rules, values }), networks);
  const unused: string[] = PARAMETER_IDS.filter((id) => given[id] !== undefined && !used.includes(id));
  if (!hasKernels(structure))
    unused.push(...ROLES.flatMap((role) => [`${role}Kernel`, `${role}Weights`]).filter((name) => name in options));
  if (unused.length) note(`Not used by this model and question: ${unused.map(flagOf).join(', ')}.`);
  const [point] = pointsOf(design);
  return taskFor(design, point, networks);
}
