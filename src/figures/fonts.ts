import type { Page } from './description';

/** Liberation has the widths of Arial and Times, so an SVG keeps its layout on a computer that has only those. */
export const TYPEFACES = {
  sans: { alias: 'Figure Sans', name: 'Liberation Sans', fallbacks: 'Arial, Helvetica, sans-serif' },
  serif: { alias: 'Figure Serif', name: 'Liberation Serif', fallbacks: 'Times New Roman, Times, serif' },
} as const satisfies Record<Page['font'], unknown>;

export type Face = 'Regular' | 'Italic' | 'Bold';

/** Each face is a family of its own, which leaves a canvas no room to substitute or to slant one. */
export function familyOf(font: Page['font'], face: Face = 'Regular'): string {
  return `${TYPEFACES[font].alias} ${face}`;
}

export const FONT_FILES = (['sans', 'serif'] as const).flatMap((font) =>
  (['Regular', 'Italic', 'Bold'] as const).map((face) => ({
    family: familyOf(font, face),
    file: `${TYPEFACES[font].name.replace(' ', '')}-${face}.ttf`,
  })),
);
