// Sites as text, six bits to a letter. Projects store this form.
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

function bitsFor(strategies: number): number {
  return 32 - Math.clz32(strategies - 1);
}

export function packedLength(size: number, strategies: number): number {
  return Math.ceil((size * bitsFor(strategies)) / 6);
}

export function packSites(sites: Uint8Array, strategies: number): string {
  const width = bitsFor(strategies);
  const each = 6 / width;
  const letters = new Uint8Array(packedLength(sites.length, strategies));
  for (let letter = 0, first = 0; first < sites.length; letter++, first += each) {
    let bits = 0;
    for (let site = Math.min(first + each, sites.length) - 1; site >= first; site--)
      bits = (bits << width) | sites[site];
    letters[letter] = LETTERS.charCodeAt(bits);
  }
  return new TextDecoder().decode(letters);
}

/** Fills `sites`, and returns it. */
export function unpackSites(letters: string, strategies: number, sites: Uint8Array): Uint8Array {
  const width = bitsFor(strategies);
  const [each, mask] = [6 / width, (1 << width) - 1];
  sites.fill(0);
  for (let letter = 0; letter < letters.length; letter++) {
    for (let bits = LETTERS.indexOf(letters[letter]), site = each * letter; bits > 0; bits >>= width)
      sites[site++] = bits & mask;
  }
  return sites;
}

/** Whether `packSites` could have written this. */
export function isPacked(letters: string, size: number, strategies: number): boolean {
  if (letters.length !== packedLength(size, strategies) || /[^A-Za-z\d+/]/.test(letters)) return false;
  const fillsItsBits = strategies === 1 << bitsFor(strategies);
  return fillsItsBits || unpackSites(letters, strategies, new Uint8Array(size)).every((site) => site < strategies);
}
