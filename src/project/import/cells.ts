import { looksNumeric } from './rows';

/** What a matrix has where two sites are not joined. */
export function isZero(cell: string | undefined): boolean {
  return !cell || cell === '0' || /^([-−]?0*[.,]?0*(e[-+]?\d+)?|[–—]|false)$/i.test(cell);
}

/** What can stand in the body of a matrix. */
export function isValue(cell: string): boolean {
  return isZero(cell) || looksNumeric(cell) || /^(true|NA)$/i.test(cell);
}

export function weightText(cell: string): string {
  return /^true$/i.test(cell) ? '1' : cell;
}

export function areNames(cells: string[], count: number): boolean {
  return cells.length === count && !cells.includes('') && new Set(cells).size === count;
}

export function isMostly<Item>(items: Item[], test: (item: Item) => boolean): boolean {
  return items.filter(test).length > 0.7 * items.length;
}
