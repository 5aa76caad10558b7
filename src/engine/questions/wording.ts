// Phrases that several questions share.
import { CHAINS } from '../sampling/schedule';
import { countText, exactText, roundedOutwards, roundedTo, withError } from '../wording/rounding';
import { originOf, type Provenance } from '../experiment/provenance';

export const LONG_RUNS = `${CHAINS} independent chains, half started from all cooperators and half from all defectors, after a burn-in`;
export const CONTROLS =
  'control variates made from the expected one-trial change of the population, whose stationary mean is zero';
export const DRIFT =
  'the drift of each lineage (its expected changes in reproductive value, summed over its trials) as a control variate';
export const BAND = 'the abundance for nearest neighbours (α = β = ∞) at c = 1/2 and the same N, ω and μ';

/** "x_C" or "x_{C_1}", in the notation of labels. */
export function subscripted(symbol: string, name: string): string {
  return /^[A-Za-z\d]+$/.test(name) ? `${symbol}_${name}` : `${symbol}_{${name}}`;
}

export function rangeText(values: number[], format: (value: number) => string): string {
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))].map(format);
  return least === most ? least : `${least} to ${most}`;
}

export function errorsText(errors: number[]): string {
  const text = (error: number): string => (error < 1e-6 ? error.toExponential(1) : roundedTo(error, error));
  return `Standard errors were ${rangeText(errors, text)}.`;
}

/** A cell of a table. */
export function measuredText(result: Provenance, value: number, error: number): string {
  return originOf(result) === 'exact' ? exactText(value) : withError(value, error);
}

/** For the command line, whose readers may be programs: with a plain minus sign. */
const plain = (text: string): string => text.replaceAll('−', '-');
const EXACT_DIGITS = 10;

const SOURCES = { simulated: 'simulated', sampled: 'exact on each network' };

export function printedWithError(result: Provenance, value: number, error: number): string {
  const origin = originOf(result);
  if (origin === 'exact') return `${plain(exactText(value, EXACT_DIGITS))} (exact)`;
  return `${plain(withError(value, error))} (${SOURCES[origin]}, one standard error)`;
}

export function printedWithInterval(result: Provenance, value: number, low: number, high: number): string {
  const origin = originOf(result);
  if (origin === 'exact') return printedWithError(result, value, 0);
  const [from, to] = roundedOutwards(low, high);
  return plain(`${roundedTo(value, (high - low) / 2)} (${SOURCES[origin]}, 95% interval ${from} to ${to})`);
}

/** The subject of a sentence that holds for `count` of `all` points. */
export function weAt(count: number, all: number): string {
  return count === all ? 'We' : `At ${countText(count)} of ${countText(all)} points we`;
}
