import { forEachMakeUp, groupPayoffCount, makeUpNumber } from '../../model/groups';
import type { GroupGame } from '../../model/model';
import { codeOf } from '../../model/strategies';
import type { Machine } from '../machine';

/**
 * The records of assembly/general/groups.ts for groups of one size; returns the address of the first. A strategy that is
 * absent from a group is not asked for its payoff.
 */
export function groupRecords(machine: Machine, game: GroupGame, size: number): number {
  const { strategies } = game;
  const wholeBytes = 8 * Math.ceil((12 * strategies) / 8);
  const wholes = machine.reserve((wholeBytes * groupPayoffCount(strategies, size)) / strategies);
  const first = machine.reserve(4 * groupPayoffCount(strategies, size - 1));
  const memory = new DataView(machine.view(Uint8Array, first, 0).buffer);
  const counts = new Array<number>(strategies);
  let short = first;
  forEachMakeUp(strategies, size - 1, (others) => {
    for (let strategy = 0; strategy < strategies; strategy++) {
      for (let other = 0; other < strategies; other++) counts[other] = others[other] + Number(other === strategy);
      const [whole, code] = [wholes + wholeBytes * makeUpNumber(counts), codeOf(strategy)];
      memory.setFloat64(whole + 8 * code, game.payoff(strategy, counts), true);
      memory.setInt32(whole + 8 * strategies + 4 * code, short, true);
      memory.setInt32(short + 4 * code, whole, true);
    }
    short += 4 * strategies;
  });
  return wholes;
}
