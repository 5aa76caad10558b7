import type { Simulation } from '../simulators/simulation';

/** A population and its generator as text: the generator in hexadecimal, a colon, and the sites, six to a letter. */
export type ChainState = string;

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

export function chainState(stream: bigint, sites: Uint8Array): ChainState {
  const letters = new Uint8Array(Math.ceil(sites.length / 6));
  for (let first = 0; first < sites.length; first += 6) {
    let bits = 0;
    for (let site = Math.min(first + 6, sites.length) - 1; site >= first; site--) bits = 2 * bits + sites[site];
    letters[first / 6] = LETTERS.charCodeAt(bits);
  }
  return `${BigInt.asUintN(64, stream).toString(16)}:${new TextDecoder().decode(letters)}`;
}

export function saveChain(simulation: Simulation): ChainState {
  return chainState(simulation.stream, simulation.strategies);
}

/** Rebuilds the loop's caches too. Every slice of work starts here, so a resumed run rounds as an unbroken one does. */
export function loadChain(simulation: Simulation, state: ChainState): void {
  const [stream, letters] = state.split(':');
  const sites = simulation.strategies.fill(0);
  for (let letter = 0; letter < letters.length; letter++) {
    for (let bits = LETTERS.indexOf(letters[letter]), site = 6 * letter; bits > 0; bits >>= 1) sites[site++] = bits & 1;
  }
  simulation.stream = BigInt(`0x${stream}`);
  simulation.setSites(sites);
}
