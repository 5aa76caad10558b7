import type { Simulation } from '../simulators/simulation';

/** A population and its generator as text: the generator in hexadecimal, a colon, and the sites, six bits to a letter. */
export type ChainState = string;

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

function bitsFor(strategies: number): number {
  return 32 - Math.clz32(strategies - 1);
}

export function chainState(stream: bigint, sites: Uint8Array, strategies: number): ChainState {
  const width = bitsFor(strategies);
  const each = 6 / width;
  const letters = new Uint8Array(Math.ceil(sites.length / each));
  for (let letter = 0, first = 0; first < sites.length; letter++, first += each) {
    let bits = 0;
    for (let site = Math.min(first + each, sites.length) - 1; site >= first; site--)
      bits = (bits << width) | sites[site];
    letters[letter] = LETTERS.charCodeAt(bits);
  }
  return `${BigInt.asUintN(64, stream).toString(16)}:${new TextDecoder().decode(letters)}`;
}

export function saveChain(simulation: Simulation): ChainState {
  return chainState(simulation.stream, simulation.strategies, simulation.strategyCount);
}

/** Rebuilds the loop's caches too. Every slice of work starts here, so a resumed run rounds as an unbroken one does. */
export function loadChain(simulation: Simulation, state: ChainState): void {
  const [stream, letters] = state.split(':');
  const sites = simulation.strategies.fill(0);
  const width = bitsFor(simulation.strategyCount);
  const [each, mask] = [6 / width, (1 << width) - 1];
  for (let letter = 0; letter < letters.length; letter++) {
    for (let bits = LETTERS.indexOf(letters[letter]), site = each * letter; bits > 0; bits >>= width)
      sites[site++] = bits & mask;
  }
  simulation.stream = BigInt(`0x${stream}`);
  simulation.setSites(sites);
}
