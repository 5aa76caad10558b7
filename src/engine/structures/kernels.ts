// A kernel is how a weight falls with distance. Its mathematics is `profile` in model/profile.ts.
import { parameterOf, requiredValue, type ParameterId, type Values } from '../experiment/parameters';
import type { Kernel } from '../model/model';
import { memberOf, namesOf } from '../registry';
import { listText } from '../wording/list';
import { valueText } from '../wording/rounding';
import type { Offered } from './structure';

export const ROLES = ['interaction', 'competition'] as const;
export type Role = (typeof ROLES)[number];

/** A kernel with one number, which is a parameter so that it can be swept. */
interface ParametricKernel extends Offered {
  parameter(role: Role): ParameterId;
  at(value: number): Kernel;
  /** Completes "weights were …". */
  methodsText(symbol: string): string;
}

const PARAMETRIC_KERNELS = {
  power: {
    label: 'Power law',
    description: 'Falls as a power of the distance r.',
    parameter: (role) => (role === 'interaction' ? 'alpha' : 'beta'),
    at: (exponent) => ({ kind: 'power', exponent }),
    methodsText: (symbol) => `proportional to *r*^{−${symbol}}`,
  },
  exponential: {
    label: 'Exponential',
    description: 'Falls as exp(−r/σ).',
    parameter: (role) => `${role}Range`,
    at: (range) => ({ kind: 'exponential', range }),
    methodsText: (symbol) => `proportional to exp(−r/${symbol})`,
  },
  gaussian: {
    label: 'Gaussian',
    description: 'Falls as exp(−r²/2σ²).',
    parameter: (role) => `${role}Range`,
    at: (range) => ({ kind: 'gaussian', range }),
    methodsText: (symbol) => `proportional to exp(−r²/2${symbol}²)`,
  },
  nearest: {
    label: 'Nearest neighbours',
    description: 'The k nearest count alike.',
    parameter: (role) => `${role}Neighbours`,
    at: (count) => ({ kind: 'nearest', count }),
    methodsText: (symbol) => `equal for the ${symbol} nearest sites and zero beyond`,
  },
} satisfies Record<string, ParametricKernel>;

export const PARAMETRIC_KERNEL_KINDS = namesOf(PARAMETRIC_KERNELS);

export const KERNELS = {
  ...PARAMETRIC_KERNELS,
  table: { label: 'Table', description: 'Your own weight at each distance.' },
} satisfies Record<Kernel['kind'], Offered>;

/** A kernel as a design stores it. A table's weights are those at distances 1, 2, 3…, with 0 beyond the last. */
export type KernelShape = { kind: keyof typeof PARAMETRIC_KERNELS } | { kind: 'table'; weights: number[] };

function parametric(kind: keyof typeof PARAMETRIC_KERNELS): ParametricKernel {
  return memberOf<ParametricKernel>(PARAMETRIC_KERNELS, kind, 'kernel');
}

/** The parameter that sets a kernel's reach, if it has one. */
export function kernelParameter(role: Role, shape: KernelShape): ParameterId | undefined {
  return shape.kind === 'table' ? undefined : parametric(shape.kind).parameter(role);
}

export function kernelOf(role: Role, shape: KernelShape, values: Values): Kernel {
  if (shape.kind === 'table') return shape;
  const { at, parameter } = parametric(shape.kind);
  return at(requiredValue(values, parameter(role)));
}

export function kernelText(role: Role, shape: KernelShape): string {
  if (shape.kind === 'table')
    return `proportional to ${listText(shape.weights.map(valueText))} at distances from 1 upwards, and zero beyond`;
  const { methodsText, parameter } = parametric(shape.kind);
  return methodsText(parameterOf(parameter(role)).symbol);
}
