// Which strategy of a written game has the largest long-run share.
import { plannedCurves } from '../experiment/plan';
import { isConverged, type AbundanceResult, type Results } from '../experiment/result';
import type { Design } from '../experiment/schema';
import { parameterIn } from '../experiment/labels';
import { isWritten, strategyNames } from '../games';
import { sharesOf } from '../questions/abundance/schema';
import { listText } from '../wording/list';
import { countText, exactText, valueText, withError } from '../wording/rounding';
import { sweptParameters } from './axes';

/** Two shares can err in opposite directions, so a lead must exceed this many of both their errors together. */
const CLEAR_ERRORS = 2;
/** What an exact solver leaves between equal shares. */
const ROUNDING = 1e-8;
/** A sweep whose leader changes more often is only counted. */
const MOST_STRETCHES = 5;

/** Undefined if none is clearly ahead. */
function leaderOf(result: AbundanceResult): number | undefined {
  const { shares, shareErrors } = sharesOf(result);
  const top = shares.indexOf(Math.max(...shares));
  const isBehind = (share: number, other: number): boolean =>
    other === top || shares[top] - share > CLEAR_ERRORS * (shareErrors[top] + shareErrors[other]) + ROUNDING;
  return shares.every(isBehind) ? top : undefined;
}

/** "C at b = 1 to 1.2". Undefined unless the points lie along one parameter, and change leader seldom. */
function stretchesOf(design: Design, leaders: (number | undefined)[], names: string[]): string[] | undefined {
  const [[id, ...others], curves] = [sweptParameters(design), plannedCurves(design)];
  if (!id || others.length > 0 || curves.length !== leaders.length) return undefined;
  const points = curves.map(({ curve }, index) => ({ at: curve.values[id] ?? NaN, leader: leaders[index] }));
  if (new Set(points.map(({ at }) => at)).size < points.length) return undefined;
  points.sort((a, b) => a.at - b.at);
  const firsts = points.flatMap(({ leader }, index) => (index > 0 && leader === points[index - 1].leader ? [] : index));
  if (firsts.length > MOST_STRETCHES) return undefined;
  return firsts.map((first, index) => {
    const [{ at, leader }, last] = [points[first], points[(firsts[index + 1] ?? points.length) - 1]];
    const span = [...new Set([at, last.at])].map(valueText).join(' to ');
    return `${leader === undefined ? 'too close to call' : `that of ${names[leader]}`} at ${parameterIn(design, id).symbol} = ${span}`;
  });
}

function pointText(result: AbundanceResult, names: string[]): string {
  const [leader, { shares, shareErrors }] = [leaderOf(result), sharesOf(result)];
  if (leader === undefined) return 'No one strategy has a share that is clearly the largest.';
  const [share, error] = [shares[leader], shareErrors[leader]];
  return `${names[leader]} has the largest share, ${error > 0 ? withError(share, error) : exactText(share, 4)}.`;
}

export const hasLeaders = ({ question, game }: Design): boolean => question.kind === 'abundance' && isWritten(game);

/** What a written game's abundances show, in a sentence or two. Empty for other experiments, and until a point is done. */
export function leadersText(design: Design, results: Results): string {
  if (!hasLeaders(design)) return '';
  const names = strategyNames(design.game);
  const all = plannedCurves(design).map(({ curve }) => results[curve.key]);
  const sound = all.filter((result): result is AbundanceResult => result?.kind === 'abundance' && isConverged(result));
  if (sound.length === 0) return '';
  if (all.length === 1) return pointText(sound[0], names);
  const leaders = sound.map(leaderOf);
  const counts = [...names.keys(), undefined].flatMap((strategy) => {
    const count = leaders.filter((leader) => leader === strategy).length;
    const whose = strategy === undefined ? 'too close to call' : `that of ${names[strategy]}`;
    return count === 0 ? [] : `${whose} at ${countText(count)} point${count > 1 ? 's' : ''}`;
  });
  const left = all.length - sound.length;
  return [
    `The largest share is ${listText(stretchesOf(design, leaders, names) ?? counts)}.`,
    ...(left > 0
      ? [`This leaves out ${countText(left)} of ${countText(all.length)} points, not yet run or not converged.`]
      : []),
  ].join(' ');
}
