/**
 * The notation of labels: `*c*` is italic, `_th` and `_{i,j}` are subscripts, `^2` and `^{−3}` superscripts, and a
 * backslash takes the next character literally. Small Greek letters, and a lone letter with a subscript, are italic.
 */
export interface Run {
  text: string;
  italic: boolean;
  script: 'none' | 'sub' | 'super';
}

const TOKEN =
  /\\(.)|([_^])(?:\{([^{}]*)\}|([A-Za-z0-9]+|[^\s{]))|\*([^*\s][^*]*)\*|(?<![\p{L}\d])([a-zA-Z])(?=_)|(.)/gsu;

export function parseMarkup(label: string): Run[] {
  const runs: Run[] = [];
  const add = (text: string, slanted: boolean, script: Run['script']): void => {
    for (const character of text) {
      const italic = slanted || /[α-ω]/.test(character);
      const last = runs.at(-1);
      if (last?.italic === italic && last.script === script) last.text += character;
      else runs.push({ text: character, italic, script });
    }
  };
  for (const [, escaped, mark, group, single, starred, symbol, other] of label.matchAll(TOKEN)) {
    if (mark) add(group ?? single, false, mark === '_' ? 'sub' : 'super');
    else add(escaped ?? starred ?? symbol ?? other, (starred ?? symbol) !== undefined, 'none');
  }
  return runs;
}

/** Makes a user's name read as it was typed. */
export function literal(text: string): string {
  return text.replace(/[\\*_^]/g, '\\$&').replace(/\p{Cc}/gu, ' ');
}

/** For places without typography: "c_th", "r^(−α)". */
export function plainText(label: string): string {
  return parseMarkup(label)
    .map(({ text, script }, index, runs) => {
      const [opens, closes] = [runs[index - 1], runs[index + 1]].map((neighbour) => neighbour?.script !== script);
      if (script === 'super') return `${opens ? '^(' : ''}${text}${closes ? ')' : ''}`;
      return script === 'sub' && opens ? `_${text}` : text;
    })
    .join('');
}

/** Sets the Latin symbols of parameters in italics, in text that the program wrote. `own` is a game's own, if a letter. */
export function withSymbols(text: string, own?: string): string {
  return text.replace(/(?<![\p{L}\d_*’])[a-zA-Z](?![\p{L}\d_])/gu, (letter) =>
    letter === own || 'NLKbckpRSTP'.includes(letter) ? `*${letter}*` : letter,
  );
}
