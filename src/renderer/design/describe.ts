import { familyLabel } from '../../engine/analysis/axes';
import type { Start } from '../../engine/course/start';
import { startText } from '../../engine/course/start-words';
import { couplesExponents, listedParameters } from '../../engine/experiment/design';
import { parameterIn } from '../../engine/experiment/labels';
import type { Design, KernelShape, Method, Structure } from '../../engine/experiment/schema';
import { PLAY_CHOICES, playIn, SELF_PLAY } from '../../engine/experiment/play';
import { SETTINGS } from '../../engine/experiment/settings';
import type { Networks } from '../../engine/experiment/task';
import { gameLabel, isWritten, strategiesOf, strategyNames, type Game } from '../../engine/games';
import { formulaRows } from '../../engine/games/text';
import { seedWords } from '../../engine/math/random';
import { questionOf } from '../../engine/questions';
import { edgeKindOf, structureLabel } from '../../engine/structures/stored';
import { formatValue, formatValueList } from '../../project/input/numbers';
import { viewOf } from '../questions';
import type { QuestionField } from '../questions/view';
import { KERNELS, labelOf, RULES } from '../structure/options';
import { capitalised } from '../wording';

export const METHOD_NAMES: Record<Method['kind'], string> = {
  precision: 'Run to an error bar',
  paper: 'The paper’s protocol',
  runs: 'A number of runs',
  exact: 'Exact',
};

type Setting = [label: string, text: string];

function kernelText(shape: KernelShape): string {
  return shape.kind === 'table' ? `Table: ${formatValueList(shape.weights)}` : labelOf(KERNELS, shape.kind);
}

function structureSettings(structure: Structure, networks: Networks): Setting[] {
  if (structure.kind === 'generated')
    return [
      ['Structure', structureLabel(structure) + (edgeKindOf(structure) ? '' : `, seed ${structure.seed}`)],
      ...(structure.networks ? [['Networks', String(structure.networks)] satisfies Setting] : []),
    ];
  const [interaction, competition] =
    structure.kind === 'network'
      ? [structure.interaction, structure.competition].map((id) => `${networks[id]?.name} (${id.slice(-6)})`)
      : [structure.interaction, structure.competition].map(kernelText);
  return [
    ['Structure', structureLabel(structure)],
    ['Interaction', interaction],
    ['Competition', competition],
  ];
}

function gameSettings(game: Game): Setting[] {
  if (!isWritten(game)) return [['Game', gameLabel(game)]];
  const strategies = strategiesOf(game);
  const names = strategies.map(({ name, label }) => (label === name ? name : `${label} (${name})`));
  const rows = formulaRows(game).map((row, place): Setting => [`Payoff of ${strategies[place].name}`, row.join(', ')]);
  return [['Game', gameLabel(game)], ['Strategies', names.join(', ')], ...rows];
}

function playSettings(design: Design): Setting[] {
  const { accounting, fitness, timing } = PLAY_CHOICES;
  const play = playIn(design);
  return [
    [accounting.label, accounting.options[play.accounting].label],
    [SELF_PLAY.label, play.selfPlay ? 'Yes' : 'No'],
    [fitness.label, fitness.options[play.fitness].label],
    [timing.label, timing.options[play.timing].label],
  ];
}

/** Two patterns must read differently. */
function startSetting(start: Start, game: Game): Setting {
  const text = capitalised(startText(start, strategyNames(game)));
  if (start.kind !== 'pattern') return ['Start', text];
  return ['Start', `${text} (${seedWords(start.sites)[0].toString(36).slice(-6)})`];
}

function fieldSetting(field: QuestionField, { game }: Design): Setting {
  if ('options' in field) return [field.label, labelOf(field.options, field.value)];
  if ('start' in field) return startSetting(field.start, game);
  const text = 'usual' in field ? formatValueList(field.list ?? field.usual) : formatValue(field.value);
  return [field.parameter.label, text];
}

function questionSettings(design: Design): Setting[] {
  const fields = viewOf(design)
    .fields(design.question, design)
    .map((field) => fieldSetting(field, design));
  return [['Question', questionOf(design.question).label], ...fields];
}

/** Every setting of a design in words, by its label: for comparing and searching. */
export function settingsOf(design: Design, networks: Networks): Map<string, string> {
  const { structure, method, values, extraCosts } = design;
  const numbers = Object.entries({ ...method, seed: design.seed }).flatMap(([id, value]): Setting[] =>
    typeof value === 'number' ? [[SETTINGS[id as keyof typeof SETTINGS].label, formatValue(value)]] : [],
  );
  const extra = extraCosts.flatMap(({ costs }) => costs);
  const settings: Setting[] = [
    ...questionSettings(design),
    ...structureSettings(structure, networks),
    ...gameSettings(design.game),
    ...playSettings(design),
    ['Update rule', design.rules.map(({ kind }) => labelOf(RULES, kind)).join(', ')],
    ['Families', couplesExponents(design) ? design.families.map(familyLabel).join('; ') : ''],
    ...listedParameters(design).map((id): Setting => [
      `${parameterIn(design, id).label} ${parameterIn(design, id).symbol}`,
      formatValueList(values[id] ?? []),
    ]),
    ['Extra costs', formatValueList([...new Set(extra)].sort((a, b) => a - b))],
    ['Method', METHOD_NAMES[method.kind]],
    ...numbers,
  ];
  return new Map(settings.filter(([, text]) => text));
}
