/** "Ring (copy)", then "Ring (copy 2)", also for a copy of a copy. */
export function derivedName(name: string, word: 'copy' | 'restored', taken: string[]): string {
  const stem = name.replace(new RegExp(`( \\(${word}( \\d+)?\\))+$`), '').slice(0, 180);
  let derived = `${stem} (${word})`;
  for (let number = 2; taken.includes(derived); number++) derived = `${stem} (${word} ${number})`;
  return derived;
}
