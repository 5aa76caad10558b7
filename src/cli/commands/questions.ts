import { Option, type Command } from 'commander';
import { ensembleSize } from '../../engine/ensemble/members';
import { ensembleReport } from '../../engine/ensemble/report';
import { InputError } from '../../engine/errors';
import { paperMethod, precisionMethod } from '../../engine/experiment/design';
import { departuresOf } from '../../engine/experiment/play';
import { FLAGS, isConverged, originOf, type Result } from '../../engine/experiment/result';
import type { Method } from '../../engine/experiment/schema';
import { SETTINGS } from '../../engine/experiment/settings';
import { populationOf, type Task } from '../../engine/experiment/task';
import { strategyNames } from '../../engine/games';
import { countsJoins, joinedPieces, joiningText } from '../../engine/model/joining';
import { networksUsed, offersMethod, QUESTION_KINDS, questionOf, type QuestionName } from '../../engine/questions';
import { withoutContinuation } from '../../project/continuations';
import { runOneTask } from '../../project/runner/one-task';
import { choiceOption, flagOf, numberOption } from '../flags';
import { gameFrom, strategyFrom, type GameOptions } from '../game-flags';
import { addModelOptions, taskFrom } from '../model-flags';
import { answer, note, percent, progressLine, type JsonOption } from '../output';
import { addCommand } from '../program';
import { addRangeOptions, withRange, type RangeOptions } from '../range-flags';
import { defaultWorkers, processWorkers, workersOption } from '../workers';
import { addCourseOptions, withStart } from '../start-flags';

const METHODS: Method['kind'][] = ['runs', 'precision', 'paper', 'exact'];
const PROTOCOL = ['steps', 'measured', 'samples'] as const;

interface QuestionOptions extends JsonOption, GameOptions, RangeOptions {
  method?: Method['kind'];
  seed?: number;
  workers?: number;
  precision?: number;
  relativeError?: number;
  maxTrials?: number;
  steps?: number;
  measured?: number;
  samples?: number;
  networks?: number;
  start?: string;
}

/** For a question that takes a number of runs or an error bar: whichever the flags give. */
function courseMethodOf({ method, samples, precision, maxTrials, networks }: QuestionOptions): Method {
  const kind = method ?? ((precision ?? maxTrials) === undefined ? 'runs' : 'precision');
  if (kind === 'exact') return { kind };
  if (kind === 'runs' ? (precision ?? maxTrials) !== undefined : samples !== undefined)
    throw new InputError('Ask for a number of runs (--samples) or for an error bar (--precision), not both.');
  if (kind === 'runs') return { kind, runs: Math.max(SETTINGS.runs.min, samples ?? networks ?? SETTINGS.runs.initial) };
  return { ...precisionMethod(precision ?? SETTINGS.standardError.initial), ...(maxTrials && { maxTrials }) };
}

function methodOf(options: QuestionOptions, kind: QuestionName): Method {
  if (offersMethod({ kind }, 'runs')) return courseMethodOf(options);
  if (options.method === 'paper') {
    const method = paperMethod();
    for (const name of PROTOCOL) method[name] = options[name] ?? method[name];
    return method;
  }
  // The steps of a threshold are its question's.
  const stray = offersMethod({ kind }, 'paper') && PROTOCOL.find((name) => options[name] !== undefined);
  if (stray) throw new InputError(`--${stray} belongs to the paper’s protocol: add --method paper.`);
  if (options.method === 'exact') return { kind: 'exact' };
  const { precision, relativeError, maxTrials = SETTINGS.maxTrials.initial } = options;
  return { ...precisionMethod(precision), ...(relativeError && { relativeError }), maxTrials };
}

function compute(task: Task, workers = defaultWorkers()): Promise<Result> {
  const show = progressLine();
  const cores = { spawnWorker: processWorkers(), workers };
  return runOneTask(task, cores, (fraction) => show(() => `About ${percent(fraction())} done`));
}

function addQuestionCommand(program: Command, kind: QuestionName): void {
  const { command: own, precision, initial } = questionOf({ kind });
  const [numbers, switches] = [Object.entries(own.numbers ?? {}), Object.entries(own.switches ?? {})];
  const methods = METHODS.filter((method) => offersMethod({ kind }, method));
  const command = addModelOptions(addCommand(program, kind, own.summary), initial)
    .addOption(choiceOption('--method', 'the first unless told', methods))
    .addOption(numberOption('seed', SETTINGS.seed))
    .addOption(numberOption('networks', SETTINGS.networks, 'the mean over this many generated networks'))
    .addOption(numberOption('maxTrials', SETTINGS.maxTrials))
    .addOption(workersOption('cores for a point of several runs or networks (default: all)'));
  if (kind === 'threshold') addRangeOptions(command);
  if (methods.includes('runs')) addCourseOptions(command);
  for (const [name, setting] of numbers) command.addOption(numberOption(name, setting));
  for (const [name, { help, conflicts = [] }] of switches)
    command.addOption(new Option(flagOf(name), help).conflicts(conflicts));
  const strategies = Object.entries(own.strategies ?? {});
  for (const [name, help] of strategies) command.option(`${flagOf(name)} <strategy>`, help);
  if (!precision.withGoal) command.addOption(numberOption('precision', SETTINGS.standardError));
  if (methods.includes('paper')) for (const name of PROTOCOL) command.addOption(numberOption(name, SETTINGS[name]));

  command.action(async (options: QuestionOptions) => {
    const usual = own.question(
      Object.fromEntries(numbers.map(([name, { initial }]) => [name, command.getOptionValue(name) ?? initial])),
      Object.fromEntries(switches.map(([name]) => [name, command.getOptionValue(name) === true])),
      Object.fromEntries(
        strategies.map(([name]) => {
          const typed: string | undefined = command.getOptionValue(name);
          return [name, typed === undefined ? undefined : strategyFrom(flagOf(name), typed, gameFrom(options))];
        }),
      ),
    );
    const question = withStart(withRange(usual, options, gameFrom(options)), options, gameFrom(options));
    const seed = options.seed ?? SETTINGS.seed.initial;
    const task = await taskFrom(command, { question, method: methodOf(options, kind), seed });
    const started = performance.now();
    const result = await compute(task, options.workers);
    const seconds = (performance.now() - started) / 1000;
    for (const flag of result.flags) note(FLAGS[flag]);
    if (options.samples === 1 && result.kind === 'evolve' && result.samples > 1 && !ensembleSize(task))
      note('Two runs were made, as one has no error bar.');
    const joined = countsJoins(task) ? joinedPieces(populationOf(task.structure, task.values)) : undefined;
    const ensemble = ensembleReport(result, networksUsed(task, result));
    if (joined !== undefined) note(joiningText(joined));
    const derived = own.derived?.(result, task);
    const fields = {
      ...withoutContinuation(result),
      ...own.fields?.(result, question, task.game),
      ...derived?.fields,
      ...ensemble?.fields,
      origin: originOf(result),
      converged: isConverged(result),
      seconds,
      rule: task.rule,
      strategies: strategyNames(task.game),
      ...departuresOf(task),
      parameters: task.values,
      joinedPieces: joined,
    };
    const lines = result.flags.includes('networks-differ') ? [] : own.lines(result, question, task.game);
    answer(options, fields, [...lines, ...(derived?.lines ?? []), ...(ensemble?.lines ?? [])]);
  });
}

export function addQuestionCommands(program: Command): void {
  for (const kind of QUESTION_KINDS) addQuestionCommand(program, kind);
}
