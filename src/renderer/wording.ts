import { parseMarkup } from '../project/export/markup';

export { counted, formatDuration } from '../project/wording';

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const LOWERED = ['0123456789aehiklmnoprstx', '₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢₖₗₘₙₒₚᵣₛₜₓ'];
const RAISED = ['0123456789−', '⁰¹²³⁴⁵⁶⁷⁸⁹⁻'];

/** A label for a place that takes neither typography nor signs of markup, such as a placeholder: "cₜₕ", "xC". */
export function unmarked(label: string): string {
  return parseMarkup(label)
    .map(({ text, script }) => {
      const [plain, set] = script === 'sub' ? LOWERED : RAISED;
      const letters = Array.from(text, (letter) => set[plain.indexOf(letter)]);
      return script !== 'none' && letters.every(Boolean) ? letters.join('') : text;
    })
    .join('');
}
