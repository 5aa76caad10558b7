import type { ThresholdResult } from '../experiment/result';
import { crossingsAmong, outcomeWithout } from '../math/crossings';
import type { Work } from './chain';
import { findRoot, NOISE, type Root } from './root';

export type RangeRoot = Root & Pick<ThresholdResult, 'crossings' | 'undecided'>;

/** The first change of sign that a scan shows, rising or falling. It asks for no position beyond the scan's. */
export function* findFirstRoot(scan: number[], advantageAt: (position: number) => Work<number>): Work<RangeRoot> {
  const points: { at: number; value: number }[] = [];
  for (const at of scan) points.push({ at, value: yield* advantageAt(at) });
  const sided = points.filter(({ value }) => Math.abs(value) > NOISE);
  const crossings = crossingsAmong(sided);
  const undecided = scan.filter(
    (position) =>
      !sided.some(({ at }) => at === position) && crossings.every(({ low, high }) => position < low || position > high),
  );
  if (crossings.length === 0) return { outcome: outcomeWithout(sided), estimate: null, crossings, undecided };
  const [{ low, high, direction }] = crossings;
  const positionAt = (part: number): number => (part >= 1 ? high : low + Math.max(0, part) * (high - low));
  const { outcome, estimate } = yield* findRoot(function* (part) {
    return (direction === 'falling' ? 1 : -1) * (yield* advantageAt(positionAt(part)));
  });
  return { outcome, estimate: estimate === null ? null : positionAt(estimate), crossings, undecided };
}
