import { parametersOf } from '../../experiment/design';
import { parameterIn } from '../../experiment/labels';
import { parameterOf, subjectOfParameter, valueProblem, type ParameterId } from '../../experiment/parameters';
import type { Design } from '../../experiment/schema';
import type { Problem } from '../../experiment/structure-problems';
import { ruleOf } from '../../rules';
import { choicesText } from '../../wording/list';
import { rangeOf, SCANNED, scanOf, valueAt, type Range } from './range';
import type { ThresholdQuestion } from './schema';

/** The design that measures at the values which a search scans. What is wrong with it is wrong with the search. */
export function asSweep(design: Design): Design {
  const range = rangeOf(design.question);
  if (!range || !(range.from < range.to)) return design;
  const values = scanOf(range, SCANNED.exact).map((position) => valueAt(range, position));
  const measuring = unsearched(design);
  const isExponent = range.id === 'alpha' || range.id === 'beta';
  return {
    ...measuring,
    values: { ...measuring.values, [range.id]: values },
    families: isExponent ? [{ kind: 'grid' }] : design.families,
    extraCosts: [],
  };
}

function unsearched(design: Design): Design {
  const { definition, survival } = design.question.kind === 'threshold' ? design.question : {};
  if (survival) {
    const question = { kind: 'evolve', start: survival.start, steps: survival.steps, measured: 1 } as const;
    return { ...design, question, values: { ...design.values, mu: [0] } };
  }
  const isFixation = definition === 'fixation';
  return { ...design, question: isFixation ? { kind: 'fixation' } : { kind: 'abundance', reference: 'half' } };
}

function whyNot(design: Design, id: ParameterId): string | undefined {
  const subject = subjectOfParameter(id);
  if (parameterOf(id).whole)
    return `${subject} is a whole number, so no value of it lies exactly at a threshold. List its values, and measure at each.`;
  if (id === 'rewiring')
    return `${subject} gives another random network at each value, so there is no smooth curve to search. List its values, and measure at each.`;
  if (id === 'mu' && design.question.kind === 'threshold' && design.question.survival)
    return 'With mutation no strategy dies out for good, so a survival threshold has none. Search over another parameter.';
  const blind = design.rules.find(({ kind }) => !ruleOf(kind).usesOmega);
  if ((id === 'omega' || id === 'noise') && blind)
    return `${subject} has no effect under the rule “${ruleOf(blind.kind).label}”. Choose another rule, or another parameter.`;
  return undefined;
}

export function searchableParameters(design: Design): ParameterId[] {
  return parametersOf(unsearched(design)).filter((id) => whyNot(design, id) === undefined);
}

function parameterProblem(design: Design, { id }: Range): string | undefined {
  const searchable = searchableParameters(design);
  if (searchable.includes(id)) return undefined;
  const others = choicesText(searchable.map((other) => parameterIn(design, other).symbol));
  const absent = `${subjectOfParameter(id)} is not part of this model and question.`;
  return whyNot(design, id) ?? (others ? `${absent} Search over ${others}.` : absent);
}

function endProblem(id: ParameterId, value: number | undefined): string | undefined {
  if (value === undefined) return 'A search needs both ends of its range.';
  if (id === 'omega' && value === 0)
    return 'At ω = 0 no strategy is favoured, so a search cannot start there. Try 0.01.';
  return valueProblem({ ...parameterOf(id), label: subjectOfParameter(id) }, value);
}

export function rangeProblems(question: ThresholdQuestion, design: Design, range: Range): Problem[] {
  const messages = {
    vary: parameterProblem(design, range),
    definition:
      question.definition === 'calibrated'
        ? 'The calibrated threshold is a cost between 0 and 1. For any other search, ask for the crossing.'
        : undefined,
    from: endProblem(range.id, question.from),
    to:
      endProblem(range.id, question.to) ??
      (range.from >= range.to
        ? 'The range must end above its start. The search finds a rise as well as a fall.'
        : undefined),
  };
  return Object.entries(messages).flatMap(([key, message]) => (message ? { path: ['question', key], message } : []));
}
