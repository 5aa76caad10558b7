const MAX_LENGTH = 50;

/** A user's name for something, reduced to letters, digits and hyphens: a safe file name on every system. */
export function fileStem(name: string): string {
  const words = name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-');
  const stem = [...words].slice(0, MAX_LENGTH).join('').replace(/^-|-$/g, '');
  // Windows keeps some names for devices.
  return /^(con|prn|aux|nul|(com|lpt)\p{N})?$/u.test(stem) ? `experiment${stem && `-${stem}`}` : stem;
}

/** A different stem for each name. */
export function fileStems(names: string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let stem = fileStem(name);
    for (let copy = 2; taken.has(stem); copy++) stem = `${fileStem(name)}-${copy}`;
    taken.add(stem);
    return stem;
  });
}
