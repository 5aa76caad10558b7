// The size of a figure, and how its panels share it.
import { SIZE_LIMITS, type FigureSettings } from '../project/figure-settings';
import type { Page } from './description';
import { MM_PER_INCH } from './formats';

/** In millimetres. */
export const COLUMN_WIDTHS = { one: 86, two: 178 } as const;
const DEFAULT_FONT_SIZE = 8;
/** Narrower panels than this, in millimetres, are stacked unless the user says otherwise. */
const NARROWEST_PANEL = 56;
/** Of each plot above a row of snapshots, however wide it is. */
const HEIGHT_ABOVE = 62;

/** The size of its type, in millimetres. */
export function emOf({ fontSize }: Pick<Page, 'fontSize'>): number {
  return (fontSize / 72) * MM_PER_INCH;
}

export function widthFor({ width }: FigureSettings, needsRoom: boolean): number {
  return width ?? (needsRoom ? COLUMN_WIDTHS.two : COLUMN_WIDTHS.one);
}

/** For so many panels of one size, and perhaps a wide one under them, whose height follows from its width in ems. */
export function pageFor(settings: FigureSettings, panels: number, wideHeight?: (width: number) => number): Page {
  const { font = 'sans', fontSize = DEFAULT_FONT_SIZE } = settings;
  const width = widthFor(settings, panels > 1 || !!wideHeight);
  const fitting = Math.max(1, Math.min(panels, Math.floor(width / NARROWEST_PANEL)));
  const columns = { row: Math.max(1, panels), column: 1, auto: panels === 4 ? Math.min(2, fitting) : fitting }[
    settings.arrangement ?? 'auto'
  ];
  const panelHeight = wideHeight ? HEIGHT_ABOVE : Math.min(110, Math.max(52, Math.round((0.8 * width) / columns)));
  const em = emOf({ fontSize });
  const wide = wideHeight ? Math.ceil(em * wideHeight(width / em)) : 0;
  const wanted = panelHeight * Math.ceil(panels / columns) + wide;
  const height = settings.height ?? Math.min(SIZE_LIMITS.max, wanted);
  // Snapshots that span the page cannot use more height.
  const wideShare = panels > 0 ? wide / Math.max(wanted, height) : 1;
  return { width, height, columns, font, fontSize, ...(wideHeight && { wideShare }) };
}
