export const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** A parameter's value as a reader expects it, with ∞ and a true minus sign. */
export function valueText(value: number): string {
  return value === Infinity ? '∞' : withMinus(String(Number(value.toPrecision(10))));
}

function withMinus(text: string): string {
  return text.replace(/^-(?=[0.]*$)/, '').replaceAll('-', '−');
}

/** The decimal places that show two digits of an error. */
function placesFor(error: number): number {
  return Math.min(15, Math.max(0, 1 - Number(error.toExponential(1).split('e')[1])));
}

/** A number without sampling error. */
export function exactText(value: number, digits = 6): string {
  return withMinus(String(Number(value.toPrecision(digits))));
}

/** A value to the last place of its error's two digits. */
export function roundedTo(value: number, error: number): string {
  return error > 0 ? withMinus(value.toFixed(placesFor(error))) : exactText(value);
}

export function withError(value: number, error: number): string {
  return `${roundedTo(value, error)} ± ${roundedTo(error, error)}`;
}

/** The ends of an interval, rounded so that it is never narrower than the measured one. */
export function roundedOutwards(low: number, high: number): [string, string] {
  const places = placesFor((high - low) / 2);
  const scale = Number(`1e${places}`);
  const text = (steps: number): string => withMinus((steps / scale).toFixed(places));
  return [text(Math.floor(low * scale + 1e-9)), text(Math.ceil(high * scale - 1e-9))];
}

export function intervalText(low: number, high: number): string {
  return high > low ? `[${roundedOutwards(low, high).join(', ')}]` : exactText(low);
}

/** "1,250,000": for a setting, which must not be rounded. */
export function wholeText(count: number): string {
  return Math.round(count).toLocaleString('en');
}

/** "4,000", or "3.1 × 10⁹". */
export function countText(count: number): string {
  if (count < 1e6) return wholeText(count);
  const [digits, power] = count.toExponential(1).split('e+');
  return `${digits} × 10${power.replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)])}`;
}
