import type { Network } from '../../src/engine/model/model';

/**
 * The 78 friendships among the 34 members of a university karate club: each member's friends of a higher number. From
 * W. W. Zachary, Journal of Anthropological Research 33, 452 (1977), as listed in graphology-generators 0.11.
 */
const FRIENDS: Record<number, number[]> = {
  1: [2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 14, 18, 20, 22, 32],
  2: [3, 4, 8, 14, 18, 20, 22, 31],
  3: [4, 8, 9, 10, 14, 28, 29, 33],
  4: [8, 13, 14],
  5: [7, 11],
  6: [7, 11, 17],
  7: [17],
  9: [31, 33, 34],
  10: [34],
  14: [34],
  15: [33, 34],
  16: [33, 34],
  19: [33, 34],
  20: [34],
  21: [33, 34],
  23: [33, 34],
  24: [26, 28, 30, 33, 34],
  25: [26, 28, 32],
  26: [32],
  27: [30, 34],
  28: [34],
  29: [32, 34],
  30: [33, 34],
  31: [33, 34],
  32: [33, 34],
  33: [34],
};

export function karateClub(): Network {
  const pairs = Object.entries(FRIENDS).flatMap(([member, friends]) =>
    friends.map((friend) => [Number(member) - 1, friend - 1]),
  );
  return {
    name: 'Zachary’s karate club',
    labels: Array.from({ length: 34 }, (_, site) => `${site + 1}`),
    from: pairs.map(([site]) => site),
    to: pairs.map(([, site]) => site),
    weight: pairs.map(() => 1),
  };
}
