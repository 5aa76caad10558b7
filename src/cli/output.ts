import { infinityAsText } from '../engine/experiment/schema';

const CLEAR_LINE = '\r\x1b[K';
/** How often progress is written where it cannot be overwritten, as in a log file. */
const LOG_INTERVAL_MS = 10_000;
const TERMINAL_INTERVAL_MS = 200;

export interface JsonOption {
  json?: boolean;
}

/** Everything but the answer goes to standard error. */
export function note(text: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ''}${text}\n`);
}

export function answer({ json }: JsonOption, fields: object, lines: string[]): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  process.stdout.write(`${json ? JSON.stringify(fields, infinityAsText) : lines.join('\n')}\n`);
}

/** A function to call as often as is convenient; it asks for the text only when it is time to show it. */
export function progressLine(): (text: () => string) => void {
  const { isTTY } = process.stderr;
  let due = performance.now() + (isTTY ? TERMINAL_INTERVAL_MS : 1000);
  return (text) => {
    if (performance.now() < due) return;
    due = performance.now() + (isTTY ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS);
    process.stderr.write(isTTY ? CLEAR_LINE + text() : `${text()}\n`);
  };
}

export function percent(fraction: number): string {
  return `${Math.floor(100 * fraction)}%`;
}
