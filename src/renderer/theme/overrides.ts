import type { GlobalThemeOverrides } from 'naive-ui';
import type { Palette } from './palette';

/** Dresses the component library in our palette and type. */
export function overridesFor(palette: Palette): GlobalThemeOverrides {
  const { accent, accentHover, surface, ink, inkSoft, danger } = palette;
  return {
    common: {
      fontFamily: 'var(--font-sans)',
      fontSize: '15px',
      fontSizeMedium: '15px',
      fontWeightStrong: '600',
      lineHeight: '1.45',
      borderRadius: '6px',
      borderRadiusSmall: '4px',
      heightSmall: '30px',
      baseColor: palette.onAccent,
      primaryColor: accent,
      primaryColorHover: accentHover,
      primaryColorPressed: accent,
      primaryColorSuppl: accent,
      infoColor: accent,
      errorColor: danger,
      errorColorHover: danger,
      warningColor: palette.warning,
      successColor: palette.success,
      textColorBase: ink,
      textColor1: ink,
      textColor2: ink,
      textColor3: inkSoft,
      placeholderColor: inkSoft,
      bodyColor: palette.ground,
      cardColor: surface,
      modalColor: surface,
      popoverColor: surface,
      inputColor: surface,
      borderColor: palette.lineStrong,
      dividerColor: palette.line,
      hoverColor: palette.sunken,
    },
    Button: { fontWeight: '550', color: surface, colorHover: surface, colorFocus: surface, iconSizeMedium: '16px' },
    Input: { border: `1px solid ${palette.lineStrong}` },
  };
}
