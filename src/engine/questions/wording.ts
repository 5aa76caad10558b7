// Phrases that several questions share.
import { CHAINS } from '../sampling/schedule';
import { exactText, withError } from '../wording/rounding';
import { originOf, type Provenance } from '../experiment/provenance';

export const LONG_RUNS = `${CHAINS} independent chains, half started from all cooperators and half from all defectors, after a burn-in`;
export const CONTROLS =
  'control variates made from the expected one-trial change of the population, whose stationary mean is zero';
export const BAND = 'the abundance for nearest neighbours (α = β = ∞) at c = 1/2 and the same N, ω and μ';

export function rangeText(values: number[], format: (value: number) => string): string {
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))].map(format);
  return least === most ? least : `${least} to ${most}`;
}

/** A cell of a table. */
export function measuredText(result: Provenance, value: number, error: number): string {
  return originOf(result) === 'exact' ? exactText(value) : withError(value, error);
}

/** A number on the command line. */
export function printedDigits(result: Provenance, value: number | null): string {
  return String(Number(value?.toPrecision(originOf(result) === 'exact' ? 10 : 6)));
}

export function printedWithError(result: Provenance, value: number, error: number): string {
  const origin = originOf(result) === 'exact' ? '(exact)' : `± ${error.toPrecision(2)} (simulated, one standard error)`;
  return `${printedDigits(result, value)} ${origin}`;
}
