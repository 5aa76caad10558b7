import { Option, type Command } from 'commander';
import { InputError } from '../engine/errors';
import { createDesign, initialValue, parametersOf, usesOmega } from '../engine/experiment/design';
import { PARAMETER_IDS, PARAMETERS, type Values } from '../engine/experiment/parameters';
import { pointsOf } from '../engine/experiment/plan';
import { departuresOf } from '../engine/experiment/play';
import type { Design, KernelShape, Structure } from '../engine/experiment/schema';
import { SETTINGS } from '../engine/experiment/settings';
import { taskFor, type Task } from '../engine/experiment/task';
import { parseDesign } from '../engine/experiment/validate';
import { rangeOf } from '../engine/questions/threshold/range';
import { namesOf } from '../engine/registry';
import { RULE_KINDS, type RuleKind } from '../engine/rules';
import { GENERATOR_NAMES, isGenerator, KERNEL_LATTICE_NAMES, type StructureName } from '../engine/structures';
import { EDGE_KINDS, type EdgeKind } from '../engine/structures/edge-kinds';
import { PARAMETRIC_KERNEL_KINDS, ROLES, type Role } from '../engine/structures/kernels';
import { hasKernels, isRandom, noEnsembleText, withNetworks } from '../engine/structures/stored';
import { choiceOption, describe, flagOf, listOption, numberOption, readNumber } from './flags';
import { addGameOptions, gameFrom, gameValuesFrom, PAYOFF_IDS, type GameOptions } from './game-flags';
import { addImportOptions, NETWORK_FILE_HELP, networksFrom } from './network-flags';
import { note } from './output';

export type ModelOptions = Values &
  GameOptions &
  Partial<Record<`${Role}Kernel`, (typeof PARAMETRIC_KERNEL_KINDS)[number]> & Record<`${Role}Weights`, number[]>> & {
    rule?: RuleKind;
    structure?: Exclude<StructureName, 'network'> | 'square';
    edges?: EdgeKind;
    networkSeed?: number;
    networks?: number;
    network?: string;
    competitionNetwork?: string;
  };

/** Some defaults depend on the question. */
export function addModelOptions(command: Command, question?: Design['question']): Command {
  command.optionsGroup('Model:');
  for (const id of PARAMETER_IDS.filter((id) => !PAYOFF_IDS.some((payoff) => payoff === id))) {
    // The range is checked with the design, and only if the question uses the parameter.
    const usual = { ...PARAMETERS[id], ...(question && { initial: initialValue(id, question) }) };
    const option = new Option(`${flagOf(id)} <number>`, describe(usual));
    if (id === 'noise') option.conflicts('omega').description = 'noise K = 1/ω, in place of --omega';
    command.addOption(option.argParser((text) => readNumber(flagOf(id), text, PARAMETERS[id])));
  }
  command
    .addOption(choiceOption('--rule', 'update rule, the first unless told', RULE_KINDS))
    .addOption(
      choiceOption('--structure', 'population; square is torus', [
        ...KERNEL_LATTICE_NAMES,
        'square',
        ...GENERATOR_NAMES,
      ]),
    )
    .addOption(choiceOption('--edges', 'of a lattice, the first unless told', namesOf(EDGE_KINDS)))
    .addOption(numberOption('networkSeed', SETTINGS.seed, 'seed of a generated network (default: 1)'));
  for (const role of ROLES) {
    const table = listOption(`--${role}-weights`, 'list', `${role} weights at distances 1, 2, 3…`);
    command.addOption(choiceOption(`--${role}-kernel`, `${role} kernel`, PARAMETRIC_KERNEL_KINDS));
    command.addOption(table.conflicts(`${role}Kernel`));
  }
  addGameOptions(command)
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
  const edges = options.edges === 'fixed' && { edges: options.edges };
  if (network !== undefined && edges)
    throw new InputError('--edges fixed is for a lattice, not a network from a file.');
  if (network !== undefined) return { kind: 'network', interaction: 'interaction', competition: 'competition' };
  if (competitionNetwork !== undefined) throw new InputError('--competition-network needs --network too.');
  if (structure !== 'square' && isGenerator(structure))
    return { kind: 'generated', family: structure, seed: networkSeed, ...edges };
  return {
    kind: structure === 'square' ? 'torus' : structure,
    ...edges,
    interaction: kernelOf('interaction', options),
    competition: kernelOf('competition', options),
  };
}

/** The one task that a command's flags describe. */
export async function taskFrom(command: Command, asked: Pick<Design, 'question'> & Partial<Design>): Promise<Task> {
  const options = command.opts<ModelOptions>();
  const single = structureOf(options);
  if (options.networks !== undefined && !isRandom(single))
    throw new InputError(`--networks: ${noEnsembleText(single)}`);
  const structure = withNetworks(single, options.networks);
  const game = gameFrom(options);
  const given = { ...options, ...gameValuesFrom(options, game) };
  const rules = [{ kind: options.rule ?? 'death-birth' }];
  const selection = options.noise === undefined && rangeOf(asked.question)?.id !== 'noise' ? undefined : 'noise';
  const model = { ...asked, ...departuresOf(options), structure, game, rules, selection } as const;
  const used = parametersOf(model);
  const values = Object.fromEntries(used.map((id) => [id, [given[id] ?? initialValue(id, asked.question)]]));
  const networks = await networksFrom(command);
  const design = parseDesign(createDesign({ ...model, values }), networks);
  const unused: string[] = PARAMETER_IDS.filter((id) => given[id] !== undefined && !used.includes(id));
  if (options.fitness && !usesOmega(design)) unused.push('fitness');
  if (!hasKernels(structure))
    unused.push(...ROLES.flatMap((role) => [`${role}Kernel`, `${role}Weights`]).filter((name) => name in options));
  if (unused.length) note(`Not used by this model and question: ${unused.map(flagOf).join(', ')}.`);
  const [point] = pointsOf(design);
  return taskFor(design, point, networks);
}
