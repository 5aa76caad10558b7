import { DEFINITIONS } from '../../engine/analysis/thresholds';
import { COURSE } from '../../engine/course/settings';
import { parameterIn } from '../../engine/experiment/labels';
import { gameParameterName, type ParameterId } from '../../engine/experiment/parameters';
import type { Design, ThresholdQuestion } from '../../engine/experiment/schema';
import { SETTINGS } from '../../engine/experiment/settings';
import { gameParameters, isWritten } from '../../engine/games';
import { usualWidth } from '../../engine/questions/threshold/range';
import { searchableParameters } from '../../engine/questions/threshold/range-problems';
import { searchedIn } from '../../engine/questions/threshold/range-words';
import type { Definition, Survival } from '../../engine/questions/threshold/schema';
import { FINITE } from '../../engine/questions/threshold/survival-words';
import { namesOf } from '../../engine/registry';
import { strategyOptions } from '../game/strategy-options';
import { capitalised } from '../wording';
import type { QuestionField, QuestionView } from './view';

/** Stands for the usual search, which stores no parameter. */
const USUAL = '';

const USUAL_RANGES: Partial<Record<ParameterId, [number, number]>> = {
  alpha: [0, 6],
  beta: [0, 6],
  interactionRange: [0.5, 10],
  competitionRange: [0.5, 10],
  omega: [0.01, 5],
  noise: [0.1, 10],
  mu: [0.001, 0.2],
  cost: [-1, 1],
};

const USUAL_SURVIVAL: Survival = { strategy: 0, steps: COURSE.steps.initial, start: { kind: 'random' } };

function searching(question: ThresholdQuestion, design: Design, id?: ParameterId): ThresholdQuestion {
  const { kind, definition, survival } = question;
  const usual = { kind, definition, width: SETTINGS.width.initial };
  if (survival && (id ?? 'cost') === 'cost') return { ...usual, vary: 'cost', from: 0, to: 1, survival };
  if (id === undefined) return usual;
  const list = design.values[id] ?? [];
  const [least, most] = [
    list.reduce((a, b) => Math.min(a, b), Infinity),
    list.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  const reach = Math.abs(list[0] || 1);
  const [from, to] =
    USUAL_RANGES[id] ?? (least < most ? [least, most] : [(list[0] ?? 1) - reach, (list[0] ?? 1) + reach]);
  const width = usualWidth({ from, to });
  const own = definition === 'calibrated' ? 'crossing' : definition;
  return { kind, definition: own, width, vary: id, from, to, ...(survival && { survival }) };
}

/** A survival threshold always has a range, so the usual search is written out for it, and put back after it. */
function defined(question: ThresholdQuestion, design: Design, definition: Definition): ThresholdQuestion {
  const { survival, ...rest } = question;
  if (definition === 'survival') {
    const next = { ...rest, definition, survival: survival ?? USUAL_SURVIVAL };
    return next.vary ? next : { ...searching(next, design), width: next.width };
  }
  const isUsual = survival && rest.vary === 'cost' && rest.from === 0 && rest.to === 1;
  return isUsual ? { kind: rest.kind, definition, width: rest.width } : { ...rest, definition };
}

function survivalFields(question: ThresholdQuestion, survival: Survival, { game }: Design): QuestionField[] {
  const changed = (changes: Partial<Survival>): ThresholdQuestion => ({
    ...question,
    survival: { ...survival, ...changes },
  });
  return [
    {
      key: 'survival',
      label: 'Survival of',
      help: `Runs have no mutation. ${FINITE}`,
      options: strategyOptions(game),
      value: String(survival.strategy),
      chosen: (value) => changed({ strategy: Number(value) }),
    },
    { key: 'steps', parameter: COURSE.steps, value: survival.steps, changed: (steps: number) => changed({ steps }) },
    { key: 'start', start: survival.start, changed: (start: Survival['start']) => changed({ start }) },
  ];
}

function parameterField(question: ThresholdQuestion, design: Design): QuestionField {
  const ids = new Set([...searchableParameters(design), ...(question.vary ? [question.vary] : [])]);
  const options = Array.from(ids, (id) => {
    const { label, symbol } = parameterIn(design, id);
    return {
      value: id,
      label: `${label} ${symbol.replace(/_(a|g)$/, '')}${id === 'cost' && !question.survival ? ', in a range of your own' : ''}`,
    };
  });
  return {
    key: 'vary',
    label: 'Search over',
    help: 'The search finds a rise or a fall, and says if it sees more than one crossing. Whole numbers, such as N, can only be listed.',
    options: [
      ...(ids.has('cost') && !question.survival ? [{ value: USUAL, label: 'Cost c, from 0 to 1' }] : []),
      ...options,
    ],
    value: question.vary ?? USUAL,
    chosen: (value) =>
      searching(
        question,
        design,
        [...ids].find((id) => id === value),
      ),
  };
}

function definitionField(question: ThresholdQuestion, design: Design): QuestionField {
  const options = namesOf(DEFINITIONS).flatMap((definition) => {
    const asked = defined(question, design, definition);
    if (asked.vary && definition === 'calibrated') return [];
    const { label, meaning } = DEFINITIONS[definition];
    const own = searchedIn({ ...design, question: asked })?.meaning;
    return { value: definition, label, description: `${capitalised(own ?? meaning)}.` };
  });
  return {
    key: 'definition',
    label: 'Which threshold',
    options,
    value: question.definition,
    chosen: (value) => defined(question, design, value as Definition),
  };
}

export const threshold: QuestionView<'threshold'> = {
  fields(question, design) {
    const { vary, from = 0, to = 1, width } = question;
    const own = vary && { ...parameterIn(design, vary), infinite: undefined };
    const ends = own
      ? [
          { key: 'from', parameter: { ...own, label: 'Lowest' }, value: from },
          { key: 'to', parameter: { ...own, label: 'Highest' }, value: to },
        ]
      : [];
    const parameter = { ...SETTINGS.width, ...(own && { symbol: `Δ${own.symbol}` }) };
    return [
      definitionField(question, design),
      parameterField(question, design),
      ...ends,
      ...(design.method.kind === 'exact' ? [] : [{ key: 'width', parameter, value: width }]),
      ...(question.survival ? survivalFields(question, question.survival, design) : []),
    ];
  },
  suited(question, design) {
    const { game } = design;
    const { vary } = question;
    // A formula that is being retyped may lack its parameter for a moment.
    const isNamed = vary && isWritten(game) && game.parameters.some(({ name }) => name === gameParameterName(vary));
    if (isNamed || searchableParameters(design).includes(vary ?? 'cost')) return question;
    const [first] = gameParameters(game);
    return searching(question, design, first === 'cost' ? undefined : (first ?? searchableParameters(design)[0]));
  },
  goals: [],
  sharpening: 'Sharpen the intervals',
};
