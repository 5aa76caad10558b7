import { describe, expect, test } from 'vitest';
import { startFrom } from '../../src/cli/start-flags';
import { layoutOf } from '../../src/engine/course/layout';
import { patternOf, startingCodes } from '../../src/engine/course/start';
import { startCode } from '../../src/engine/course/start-words';
import { createDesign } from '../../src/engine/experiment/design';
import { designProblems } from '../../src/engine/experiment/validate';
import { READY_GAMES } from '../../src/engine/games/ready';
import { seededRandom } from '../../src/engine/math/random';
import { strategyOf } from '../../src/engine/model/strategies';
import { populationOf, structureNamed } from '../../src/engine/structures/stored';
import { following, runs } from './helpers';

function drawn(start, name, extent, strategies = 3) {
  const population = populationOf(structureNamed(name), { n: extent, side: extent, alpha: 2, beta: 2 });
  return startingCodes(start, population, strategies, seededRandom('start')).map(strategyOf).join('');
}

describe('a start', () => {
  test('puts each strategy where it says', () => {
    const pair = { strategy: 2, resident: 0 };
    expect(drawn({ kind: 'mutant', ...pair, place: 'centre' }, 'torus', 3)).toBe('000020000');
    expect(drawn({ kind: 'mutant', ...pair, place: 'centre' }, 'cubic', 3).indexOf('2')).toBe(13);
    expect(drawn({ kind: 'block', ...pair, width: 3 }, 'ring', 7)).toBe('0022200');
    expect(drawn({ kind: 'block', ...pair, width: 2 }, 'torus', 4)).toBe('0000022002200000');
    expect(drawn({ kind: 'block', ...pair, width: 1 }, 'honeycomb', 3)).toBe('000000002200000000');
    expect(drawn({ kind: 'stripes', width: 2 }, 'ring', 8)).toBe('00112200');
    expect(drawn({ kind: 'stripes' }, 'torus', 4, 2)).toBe('0011'.repeat(4));
    expect(drawn(patternOf(Uint8Array.of(1, 0, 2, 4, 1), 5), 'ring', 5, 5)).toBe('01240');
  });

  test('draws each site with the shares given', () => {
    const sites = [...drawn({ kind: 'random', shares: [0.7, 0, 0.3] }, 'ring', 10_000)];
    expect(sites).not.toContain('1');
    expect(Math.abs(sites.filter((site) => site === '0').length - 7000)).toBeLessThan(4 * Math.sqrt(2100));
  });

  const game = READY_GAMES['public-goods-with-loners'].game;

  test.each([
    ['0.5, 0.25, 0.25', 'random:0.5:0.25:0.25'],
    ['0,5;0,25;0,25', 'random:0.5:0.25:0.25'],
    ['random:0.5,0.25,0.25', 'random:0.5:0.25:0.25'],
    ['Center:D', 'centre:D:C'],
    ['one:C', 'one:C:D'],
    ['block:4:D:L', 'block:4:D:L'],
    ['stripes:3', 'stripes:3'],
    ['random', 'random'],
  ])('typed as %s is written as %s, which reads the same', (typed, written) => {
    expect(startCode(startFrom(typed, game), ['C', 'D', 'L'])).toBe(written);
    expect(startFrom(written, game)).toEqual(startFrom(typed, game));
  });

  test.each([
    ['centre:X', /one of C, D, L, not “X”/],
    ['60,40', /at most 1/],
    ['block:D', /must be .*block:10:D/],
    ['centre', /must be .*centre:D/],
    ['ring', /must be random, shares/],
  ])('typed as %s is refused', (typed, message) => expect(() => startFrom(typed, game)).toThrow(message));

  const mutant = { kind: 'mutant', strategy: 1, resident: 0, place: 'centre' };
  const network = { structure: structureNamed('scale-free') };

  test.each([
    [{ kind: 'random', shares: [0.6, 0.6] }, {}, /add up to 1, not 1.2/],
    [{ kind: 'random', shares: [0.2, 0.4, 0.4] }, {}, /each of the 2 strategies \(C, D\), and has 3/],
    [{ ...mutant, strategy: 2 }, {}, /two different strategies/],
    [mutant, network, /no centre/],
    [{ kind: 'stripes' }, network, /ring or a lattice/],
    [{ kind: 'block', strategy: 1, resident: 0, width: 128 }, {}, /would fill/],
    [{ kind: 'stripes', width: 128 }, {}, /no room/],
    [patternOf(new Uint8Array(100), 2), {}, /has 100 sites, and the population 128/],
    [patternOf(new Uint8Array(128), 2, layoutOf(structureNamed('ring'))), network, /painted on “Ring”, whose/],
    [patternOf(new Uint8Array(128), 2, layoutOf({ ...network.structure, seed: 7 })), network, /network” with seed 7/],
    [patternOf(new Uint8Array(128), 2, 'network a'), {}, /an imported network/],
    [patternOf(new Uint8Array(128).fill(2), 3), {}, /no longer has/],
    [{ ...patternOf(new Uint8Array(128), 2), sites: 'AAA' }, {}, /damaged/],
  ])('that cannot be made is explained (%#)', (start, changes, message) => {
    const problems = designProblems(createDesign({ question: following(10, 1, start), method: runs(2), ...changes }));
    expect(problems.map((problem) => problem.message)).toEqual([expect.stringMatching(message)]);
  });
});
