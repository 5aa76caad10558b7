import { computed, ref, watchEffect, type ComputedRef } from 'vue';
import { mix, STRATEGY_COLOUR } from '../../figures/palette';

const LIGHT = {
  ground: '#f6f4ee',
  surface: '#fffefc',
  sunken: '#efece3',
  line: '#e1ddd1',
  lineStrong: '#bdb7a7',
  ink: '#1e2730',
  inkSoft: '#58616a',
  accent: '#1b5876',
  accentHover: '#256c8f',
  accentSoft: '#e4eef2',
  onAccent: '#ffffff',
  cooperator: STRATEGY_COLOUR.cooperator,
  defector: STRATEGY_COLOUR.defector,
  warning: '#80520a',
  warningSoft: '#fbf1da',
  danger: '#a52f24',
  dangerSoft: '#fbe9e5',
  success: '#286644',
  successSoft: '#e5f1e7',
  rail: '#1a2934',
};

export type Palette = typeof LIGHT;

const DARK: Palette = {
  ground: '#171d23',
  surface: '#1e262e',
  sunken: '#27313a',
  line: '#313c46',
  lineStrong: '#55626e',
  ink: '#e9e7e0',
  inkSoft: '#a7b0b8',
  accent: '#84bedb',
  accentHover: '#a3d1e8',
  accentSoft: '#223846',
  onAccent: '#10202a',
  cooperator: mix(STRATEGY_COLOUR.cooperator, '#ffffff', 0.25),
  defector: mix(STRATEGY_COLOUR.defector, '#ffffff', 0.15),
  warning: '#e8bd6d',
  warningSoft: '#382f1c',
  danger: '#f2a096',
  dangerSoft: '#3f2523',
  success: '#8bcda4',
  successSoft: '#1f3529',
  rail: '#10161b',
};

// The main process applies the user's choice of theme to this query.
const darkQuery = matchMedia('(prefers-color-scheme: dark)');
const isDark = ref(darkQuery.matches);
darkQuery.addEventListener('change', ({ matches }) => (isDark.value = matches));

/** The colours of the current theme. In CSS, `inkSoft` is `var(--ink-soft)`. */
export function usePalette(): ComputedRef<Palette> {
  return computed(() => (isDark.value ? DARK : LIGHT));
}

/** Keeps the variables of the style sheets on the current theme. */
export function applyPalette(): void {
  const palette = usePalette();
  watchEffect(() => {
    for (const [name, colour] of Object.entries(palette.value)) {
      document.documentElement.style.setProperty(`--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`, colour);
    }
  });
}
