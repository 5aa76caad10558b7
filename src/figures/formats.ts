export const FORMATS = ['png', 'svg', 'pdf'] as const;
export type Format = (typeof FORMATS)[number];

export const RESOLUTIONS = [300, 600, 1200] as const;
export type Resolution = (typeof RESOLUTIONS)[number];
export const DEFAULT_RESOLUTION: Resolution = 600;

export const MM_PER_INCH = 25.4;

export function pixelsAt(dpi: number, millimetres: number): number {
  return Math.round((millimetres / MM_PER_INCH) * dpi);
}
