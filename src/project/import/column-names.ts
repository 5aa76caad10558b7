const END = '(node|vertex|site|name|id|actor|v)';
export const SOURCE = new RegExp(`^(${END}?(source|from|src|sender|origin|ego)${END}?|${END}[1a])$`);
export const TARGET = new RegExp(`^(${END}?(target|to|dst|tgt|receiver|destination|alter)${END}?|${END}[2b])$`);
export const WEIGHT = /^(edge[ _.]?)?(weights?|w|value|strength)\b/i;

const TIME =
  /^(t|ts|when|(unix|start|end|contact)?(time(stamp|step)?|date(time)?)|epoch|onset|frame|hour|day|week|month)$/;
const LAST_WORDS = {
  ids: /^(s?uid|uuid|guid|id|idx|key|code)$/,
  years: /^(year|yr)$/,
  groups:
    /^(group|class|cluster|community|module|layer|colony|category|team|block|partition|component|type|kind|sex|site|location|plot|treatment|season|session|wave|period|trial)$/,
};

const squeezed = (name: string): string => name.toLowerCase().replace(/[\s_.-]/g, '');

export function columnOf(names: string[], pattern: RegExp): number {
  return names.findIndex((name) => pattern.test(squeezed(name)));
}

/** Names such as i and j, or bird1 and bird2. */
export function namePair(first: string, second: string): boolean {
  const [a, b] = [squeezed(first), squeezed(second)];
  if (SOURCE.test(a) && TARGET.test(b)) return true;
  const ends = `${a.slice(-1)}${b.slice(-1)}`;
  return a.slice(0, -1) === b.slice(0, -1) && ['ij', 'uv', 'ab', 'xy', '12'].includes(ends);
}

export type Meaning = 'ids' | 'times' | 'years' | 'groups' | 'distances';

/** What a column's name says that it holds, if that is no strength of a tie. */
export function meaningOfName(name: string): Meaning | undefined {
  const words = name
    .replace(/\(.*\)|\[.*\]/g, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}]+/u)
    .filter(Boolean);
  // "Bouts per day" is a rate, "same group" a tie, and "inverse distance" a strength.
  if (words.some((word) => /^(per|in|same|shared|inverse|inv)$/.test(word))) return undefined;
  if (words.some((word) => /^(dist|distances?|dissimilarity|km|miles|metres|meters)$/.test(word))) return 'distances';
  if (/^(edge|path|road)?(length|cost)(m|cm|mm)?$/.test(words.join(''))) return 'distances';
  // An association index is a strength.
  if (/^(edge|row)?(index|row|no|nr)$/.test(words.join(''))) return 'ids';
  if (TIME.test(words.join('')) || /^(timestamp|date)$/.test(words.at(-1) ?? '')) return 'times';
  const last = words.findLast((word, index) => index === 0 || !/^(no|nr|num|number)$/.test(word)) ?? '';
  return (Object.keys(LAST_WORDS) as (keyof typeof LAST_WORDS)[]).find((meaning) => LAST_WORDS[meaning].test(last));
}

export function namesTime(name: string): boolean {
  const meaning = meaningOfName(name);
  return meaning === 'times' || meaning === 'years';
}
