export const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='] as const;
export type Comparison = (typeof COMPARISONS)[number];
export type Operator = '+' | '-' | '*' | '/' | '^' | Comparison;

export const FUNCTIONS = ['min', 'max', 'if'] as const;
export type FunctionName = (typeof FUNCTIONS)[number];

/** A formula as it was read. Its brackets live on only in its shape. */
export type Formula =
  | { kind: 'number'; value: number }
  | { kind: 'parameter'; name: string }
  /** The players of one strategy in the group, by its place among the strategies. */
  | { kind: 'count'; strategy: number }
  /** The size G of the group. */
  | { kind: 'size' }
  | { kind: 'negative'; parts: [Formula] }
  | { kind: Operator; parts: [Formula, Formula] }
  | { kind: FunctionName; parts: Formula[] };

/** The names that a formula may use. Only that of a group has strategies to count. */
export interface Scope {
  parameters: string[];
  strategies?: string[];
}

export function isComparison(kind: string): kind is Comparison {
  return COMPARISONS.some((comparison) => comparison === kind);
}

/** A formula and everything in it. */
export function nodesOf(formula: Formula): Formula[] {
  return [formula, ...('parts' in formula ? formula.parts.flatMap(nodesOf) : [])];
}

export function parametersIn(nodes: Formula[]): string[] {
  return [...new Set(nodes.flatMap((node) => (node.kind === 'parameter' ? node.name : [])))];
}
