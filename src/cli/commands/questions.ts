import { Option, type Command } from 'commander';
import { InputError } from '../../engine/errors';
import { paperMethod, precisionMethod } from '../../engine/experiment/design';
import { FLAGS, isConverged, originOf, type FixationSide, type Result } from '../../engine/experiment/result';
import type { Method, Question } from '../../engine/experiment/schema';
import { SETTINGS } from '../../engine/experiment/settings';
import type { Task } from '../../engine/experiment/task';
import { startTask } from '../../engine/tasks/start';
import { withoutContinuation } from '../../project/continuations';
import { choiceOption, numberOption } from '../flags';
import { addModelOptions, taskFrom } from '../model-flags';
import { answer, note, percent, progressLine, type JsonOption } from '../output';
import { addCommand } from '../program';
import { workersOption } from '../workers';

const PROTOCOL = ['steps', 'measured', 'samples'] as const;

interface QuestionOptions extends JsonOption {
  method?: Method['kind'];
  seed?: number;
  precision?: number;
  maxTrials?: number;
  steps?: number;
  measured?: number;
  samples?: number;
  width?: number;
  calibrated?: boolean;
  fixation?: boolean;
}

function methodOf(options: QuestionOptions): Method {
  if (options.method === 'paper') {
    const method = paperMethod();
    for (const name of PROTOCOL) method[name] = options[name] ?? method[name];
    return method;
  }
  const stray = PROTOCOL.find((name) => options[name] !== undefined);
  if (stray) throw new InputError(`--${stray} belongs to the paper’s protocol: add --method paper.`);
  if (options.method === 'exact') return { kind: 'exact' };
  return { ...precisionMethod(options.precision), maxTrials: options.maxTrials ?? SETTINGS.maxTrials.initial };
}

function compute(task: Task): Result {
  const job = startTask(task);
  const show = progressLine();
  for (;;) {
    const result = job.advance();
    if (result) return result;
    show(() => `About ${percent(job.progress())} done`);
  }
}

function fieldsOf(result: Result): object {
  const fields = withoutContinuation(result);
  if (result.kind !== 'fixation') return fields;
  const side = (name: string, values: FixationSide): object => ({
    [name]: values.probability,
    [`${name}Error`]: values.standardError,
    [`${name}Low`]: values.low,
    [`${name}High`]: values.high,
    [`${name}Attempts`]: values.attempts,
    [`${name}Time`]: values.meanTime,
    [`${name}TimeError`]: values.meanTimeError,
  });
  return { ...fields, ...side('cooperator', result.cooperator), ...side('defector', result.defector) };
}

const NO_THRESHOLD = {
  below: 'No threshold lies in 0 < c < 1: cooperators lose at every cost.',
  above: 'No threshold lies in 0 < c < 1: cooperators win at every cost.',
  flat: 'There is no threshold: the cost has no effect that could be measured.',
  unresolved: 'The search ended before it had enclosed a threshold, so there is no estimate.',
};

function linesOf(result: Result, question: Question): string[] {
  const exact = originOf(result) === 'exact';
  const digits = (value: number | null): string => String(Number(value?.toPrecision(exact ? 10 : 6)));
  const withError = (value: number, error: number): string =>
    `${digits(value)} ${exact ? '(exact)' : `± ${error.toPrecision(2)} (simulated, one standard error)`}`;
  if (result.kind === 'abundance') return [`Abundance of cooperators: ${withError(result.mean, result.standardError)}`];
  if (result.kind === 'fixation') {
    return (['cooperator', 'defector'] as const).map(
      (name) =>
        `Fixation probability of one ${name}: ${withError(result[name].probability, result[name].standardError)}`,
    );
  }
  if (result.outcome !== 'found') return [NO_THRESHOLD[result.outcome]];
  const interval = exact ? 'exact' : `simulated, 95% interval ${digits(result.low)} to ${digits(result.high)}`;
  const definition = 'definition' in question ? question.definition : '';
  return [`Threshold cost (${definition}): ${digits(result.estimate)} (${interval})`];
}

function addQuestion(
  command: Command,
  methods: Method['kind'][],
  questionOf: (options: QuestionOptions) => Question,
): Command {
  return addModelOptions(command)
    .addOption(choiceOption('--method', 'the first unless told', methods))
    .addOption(numberOption('seed', SETTINGS.seed))
    .addOption(numberOption('maxTrials', SETTINGS.maxTrials))
    .addOption(workersOption('changes nothing here: one point runs on one core'))
    .action(async (options: QuestionOptions) => {
      const question = questionOf(options);
      const seed = options.seed ?? SETTINGS.seed.initial;
      const task = await taskFrom(command, { question, method: methodOf(options), seed });
      const started = performance.now();
      const result = compute(task);
      const seconds = (performance.now() - started) / 1000;
      for (const flag of result.flags) note(FLAGS[flag]);
      const fields = {
        ...fieldsOf(result),
        ...(question.kind === 'threshold' && { definition: question.definition }),
        origin: originOf(result),
        converged: isConverged(result),
        seconds,
        rule: task.rule,
        parameters: task.values,
      };
      answer(options, fields, linesOf(result, question));
    });
}

export function addQuestionCommands(program: Command): void {
  const precision = (): Option => numberOption('precision', SETTINGS.standardError);

  const abundance = addCommand(program, 'abundance', 'the long-run share of cooperators');
  addQuestion(abundance, ['precision', 'paper', 'exact'], () => ({ kind: 'abundance', reference: 'half' }));
  abundance.addOption(precision());
  for (const name of PROTOCOL) abundance.addOption(numberOption(name, SETTINGS[name]));

  const threshold = addCommand(program, 'threshold', 'the cost up to which cooperators win');
  addQuestion(threshold, ['precision', 'exact'], ({ calibrated, fixation, width = SETTINGS.width.initial }) => ({
    kind: 'threshold',
    definition: calibrated ? 'calibrated' : fixation ? 'fixation' : 'crossing',
    width,
  }))
    .addOption(numberOption('width', SETTINGS.width))
    .option('--calibrated', 'where abundance meets the reference band, not ½')
    .addOption(new Option('--fixation', 'where the two fixation probabilities are equal').conflicts('calibrated'));

  const fixation = addCommand(program, 'fixation', 'the chance that one mutant takes over');
  addQuestion(fixation, ['precision', 'exact'], () => ({ kind: 'fixation' })).addOption(precision());
}
