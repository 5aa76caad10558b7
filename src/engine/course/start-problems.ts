import { ensembleSize } from '../ensemble/members';
import { listOf } from '../experiment/plan';
import type { Design } from '../experiment/schema';
import { strategyNames } from '../games';
import { sum } from '../math/statistics';
import { entryOf, type Networks } from '../structures/stored';
import { wholeText, valueText } from '../wording/rounding';
import { layoutOf, layoutText } from './layout';
import { needsPlaces, paintedStrategies, type Start, type StartOf } from './start';

/** Lets thirds be typed as 0.33. */
const SHARES_SLACK = 0.0101;

function sharesProblem({ shares }: StartOf<'random'>, names: string[]): string | undefined {
  if (!shares) return undefined;
  if (shares.length !== names.length)
    return `The start needs a share for each of the ${names.length} strategies (${names.join(', ')}), and has ${shares.length}.`;
  const total = Number(sum(shares).toPrecision(10));
  return Math.abs(total - 1) > SHARES_SLACK
    ? `The starting shares must add up to 1, not ${valueText(total)}.`
    : undefined;
}

function patternProblem(start: StartOf<'pattern'>, design: Design, networks?: Networks): string | undefined {
  const { structure } = design;
  if (ensembleSize(design)) return 'A painted pattern belongs to one network, not an ensemble. Choose another start.';
  const count = strategyNames(design.game).length;
  if (paintedStrategies(start).some((strategy) => strategy >= count))
    return 'The painted pattern has a strategy that the game no longer has. Paint it again.';
  if (start.on !== undefined && start.on !== layoutOf(structure))
    return `The pattern was painted on ${layoutText(start.on)}, whose sites lie differently. Paint it again, or go back to that structure.`;
  const sizes =
    structure.kind === 'network'
      ? [networks?.[structure.interaction]?.labels.length ?? start.size]
      : listOf(design, entryOf(structure).extent).map(entryOf(structure).sites);
  const other = sizes.find((size) => size !== start.size);
  return other === undefined
    ? undefined
    : `The painted pattern has ${wholeText(start.size)} sites, and the population ${wholeText(other)}. Paint it again, or go back to that size.`;
}

function placeProblem(start: Start, design: Design): string | undefined {
  const { structure } = design;
  const extent = structure.kind === 'network' ? undefined : entryOf(structure).extent;
  if (!extent || (structure.kind === 'generated' && extent !== 'side')) {
    return start.kind === 'mutant'
      ? 'A network has no centre. Put the mutant at a random site.'
      : 'A block or stripes need a ring or a lattice. Choose another start.';
  }
  if (start.kind !== 'block' && start.kind !== 'stripes') return undefined;
  const [least] = listOf(design, extent);
  const needed = start.kind === 'block' ? start.width : (strategyNames(design.game).length - 1) * (start.width ?? 1);
  if (!(needed >= least)) return undefined;
  return start.kind === 'block'
    ? `A block ${wholeText(start.width)} wide would fill a population ${wholeText(least)} across. Make it narrower.`
    : `These stripes leave no room for every strategy in a population ${wholeText(least)} across. Make them narrower.`;
}

/** Why a design's runs cannot begin so. */
export function startProblem(start: Start, design: Design, networks?: Networks): string | undefined {
  const names = strategyNames(design.game);
  if (start.kind === 'random') return sharesProblem(start, names);
  if (start.kind === 'pattern') return patternProblem(start, design, networks);
  if (start.kind !== 'stripes') {
    const { strategy, resident } = start;
    if (strategy === resident || Math.max(strategy, resident) >= names.length)
      return `The ${start.kind} and those around it must be two different strategies of the game.`;
  }
  return needsPlaces(start) ? placeProblem(start, design) : undefined;
}
