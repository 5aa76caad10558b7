export function listText(items: string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}

/** "a, b or c". */
export function choicesText(items: string[]): string {
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(items);
}
