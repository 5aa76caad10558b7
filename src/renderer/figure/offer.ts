import type { Drawing } from '../../figures/drawings/schema';

/** Something on a screen that can be exported. */
export interface Offer {
  title: string;
  drawing: Drawing;
  /** Enough to stand alone, in the notation of labels. */
  caption: string;
  /** It reads best across two columns. */
  isWide?: boolean;
}
