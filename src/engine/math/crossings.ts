/** Two neighbouring positions on opposite sides of 0. */
export interface Crossing {
  low: number;
  high: number;
  direction: 'rising' | 'falling';
}

/** `points` are by rising position, and none is 0. */
export function crossingsAmong(points: { at: number; value: number }[]): Crossing[] {
  return points.slice(1).flatMap(({ at, value }, before) => {
    if (value > 0 === points[before].value > 0) return [];
    return { low: points[before].at, high: at, direction: value > 0 ? 'rising' : 'falling' } as const;
  });
}

/** What a search says of points that all lie on one side of 0. */
export function outcomeWithout(points: { value: number }[]): 'above' | 'below' | 'flat' {
  if (points.length === 0) return 'flat';
  return points[0].value > 0 ? 'above' : 'below';
}
