/** "1 point", "2,400 points". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

const UNITS: [name: string, seconds: number, usedFrom: number][] = [
  ['year', 365 * 86400, 2 * 365 * 86400],
  ['day', 86400, 2 * 86400],
  ['hour', 3600, 100 * 60],
  ['minute', 60, 90],
];

/** An estimate, as roughly as it is known: "about 35 seconds". */
export function roughDuration(seconds: number): string {
  if (seconds < 5) return 'a few seconds';
  const unit = UNITS.find(([, , usedFrom]) => seconds >= usedFrom);
  if (!unit) return `about ${5 * Math.round(seconds / 5)} seconds`;
  const amount = Number(Math.round(seconds / unit[1]).toPrecision(2));
  return amount > 1000 ? 'over a thousand years' : `about ${counted(amount, unit[0])}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
