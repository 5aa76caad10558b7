import { packSites, unpackSites } from '../model/packing';
import type { Simulation } from '../simulators/simulation';

/** A population and its generator as text: the generator in hexadecimal, a colon, and the packed sites. */
export type ChainState = string;

export function chainState(stream: bigint, sites: Uint8Array, strategies: number): ChainState {
  return `${BigInt.asUintN(64, stream).toString(16)}:${packSites(sites, strategies)}`;
}

export function saveChain(simulation: Simulation): ChainState {
  return chainState(simulation.stream, simulation.strategies, simulation.strategyCount);
}

/** Rebuilds the loop's caches too. Every slice of work starts here, so a resumed run rounds as an unbroken one does. */
export function loadChain(simulation: Simulation, state: ChainState): void {
  const [stream, letters] = state.split(':');
  simulation.stream = BigInt(`0x${stream}`);
  simulation.setSites(unpackSites(letters, simulation.strategyCount, simulation.strategies));
}
