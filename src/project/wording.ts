const UNITS = [
  ['year', 365 * 86_400],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

/** An estimate in words, no more exact than it deserves: "about 3 minutes". */
export function formatDuration(seconds: number): string {
  if (seconds < 1.5) return 'about a second';
  const [unit, length] = UNITS.find(([, size]) => seconds >= 1.5 * size) ?? ['second', 1];
  return `about ${Number(Math.round(seconds / length).toPrecision(2)).toLocaleString('en')} ${unit}s`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
