/**
 * Whether each word of the query starts a word of the text, so that "synchronous" does not find "asynchronous".
 * Scripts without capitals may have no spaces either, so there a word can start anywhere.
 */
export function hasWords(text: string, query: string): boolean {
  const lower = text.toLowerCase();
  const isFound = (word: string): boolean => {
    for (let at = lower.indexOf(word); at >= 0; at = lower.indexOf(word, at + 1))
      if (!/^\p{Ll}{2}/u.test((lower[at - 1] ?? '') + word)) return true;
    return false;
  };
  return query.toLowerCase().split(/\s+/).every(isFound);
}
