import type { Item } from './quantity';

/** About as many marks as a panel can show apart. More only slow the window and swell the files. */
const MARKS_A_PANEL = 3000;

/**
 * The items of a series that are worth drawing. From each stretch of a crowded series it keeps the highest and the
 * lowest, and one that is open, drifting or has not converged, so that no excursion or warning is lost.
 */
export function worthDrawing(items: Item[], part: number, seriesCount: number): Item[] {
  const most = Math.floor(MARKS_A_PANEL / seriesCount);
  const read = items.flatMap((item) => (item.readings[part] ? { item, reading: item.readings[part] } : []));
  if (read.length <= most) return items;
  const stretch = Math.ceil((2 * read.length) / most);
  const kept = new Set([read[0], read[read.length - 1]]);
  for (let start = 0; start < read.length; start += stretch) {
    const group = read.slice(start, start + stretch);
    kept.add(group.reduce((a, b) => (b.reading.y < a.reading.y ? b : a)));
    kept.add(group.reduce((a, b) => (b.reading.y > a.reading.y ? b : a)));
    kept.add(group.find(({ reading }) => reading.drifting) ?? read[0]);
    kept.add(group.find(({ reading }) => reading.notConverged) ?? group.find(({ reading }) => reading.open) ?? read[0]);
  }
  return read.filter((one) => kept.has(one)).map(({ item }) => item);
}
