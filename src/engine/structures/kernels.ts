import type { ParameterId } from '../experiment/parameters';
import type { KernelShape } from '../experiment/schema';

export type Role = 'interaction' | 'competition';

/** The parameter that sets a kernel's reach, if it has one. */
export function kernelParameter(role: Role, shape: KernelShape): ParameterId | undefined {
  if (shape.kind === 'table') return undefined;
  if (shape.kind === 'power') return role === 'interaction' ? 'alpha' : 'beta';
  return shape.kind === 'nearest' ? `${role}Neighbours` : `${role}Range`;
}
