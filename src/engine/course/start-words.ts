import { listText } from '../wording/list';
import { wholeText, valueText } from '../wording/rounding';
import { startingShares, type Start } from './start';

/** Completes "Each run started from …". */
export function startText(start: Start, names: string[]): string {
  switch (start.kind) {
    case 'random': {
      if (!start.shares) return 'strategies drawn at random, with equal chances';
      const chances = startingShares(start, names.length).map(
        (share, strategy) => `${valueText(Number(share.toPrecision(4)))} for ${names[strategy]}`,
      );
      return `strategies drawn at random, with chances ${listText(chances)}`;
    }
    case 'mutant':
      return `one ${names[start.strategy]} at ${start.place === 'centre' ? 'the centre' : 'a random site'}, among ${names[start.resident]}`;
    case 'block':
      return `a central block of ${names[start.strategy]}, ${wholeText(start.width)} wide, among ${names[start.resident]}`;
    case 'stripes':
      return start.width
        ? `stripes of ${listText(names)} in turn, each ${wholeText(start.width)} wide`
        : `equal stripes of ${listText(names)}`;
    case 'pattern':
      return 'a painted pattern';
  }
}

/** As `--start` takes it, and CSV files give it. */
export function startCode(start: Start, names: string[]): string {
  switch (start.kind) {
    case 'random':
      return start.shares ? `random:${start.shares.join(':')}` : 'random';
    case 'mutant':
      return `${start.place === 'centre' ? 'centre' : 'one'}:${names[start.strategy]}:${names[start.resident]}`;
    case 'block':
      return `block:${start.width}:${names[start.strategy]}:${names[start.resident]}`;
    case 'stripes':
      return start.width ? `stripes:${start.width}` : 'stripes';
    case 'pattern':
      return 'pattern';
  }
}
