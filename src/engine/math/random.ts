const MASK = (1n << 64n) - 1n;

function mix(value: bigint): bigint {
  let z = (value + 0x9e3779b97f4a7c15n) & MASK;
  z = ((z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n) & MASK;
  z = ((z ^ (z >> 27n)) * 0x94d049bb133111ebn) & MASK;
  return z ^ (z >> 31n);
}

/** Four 64-bit words from a text (SplitMix64 over its characters), so that every name has a stream of its own. */
export function seedWords(name: string): BigUint64Array {
  let hash = 0n;
  for (let index = 0; index < name.length; index++) hash = mix(hash ^ BigInt(name.charCodeAt(index)));
  return BigUint64Array.from({ length: 4 }, () => (hash = mix(hash)));
}

/** Uniform numbers in [0, 1) from SFC32, for work outside the loops. */
export function seededRandom(name: string): () => number {
  let [a, b, c, counter] = Array.from(seedWords(name), (word) => Number(word >> 32n) | 0);
  return () => {
    const result = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return (result >>> 0) / 4294967296;
  };
}

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** A place in [0, 1). Those of any run of steps are spread evenly, and cannot fall in with a period as a stride could. */
export function goldenPlace(steps: number, start = 0): number {
  return (start + steps * GOLDEN_RATIO) % 1;
}
