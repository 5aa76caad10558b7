import { square } from '../math/portable';
import { seededRandom, seedWords } from '../math/random';
import { dot } from '../math/statistics';
import type { Simulation } from '../simulators/simulation';
import { loadChain, saveChain, type ChainState } from './chain-state';
import type { Observer } from './observer';
import type { RoundEstimate } from './round';
import { BATCHES, CHAINS, type Layout } from './schedule';

/**
 * What a round could not have seen. A state that is just too rare to turn up lies a few flips beyond the most extreme
 * ones that did. A probe starts there and follows the population back, summing the estimator's residual on the way: the
 * sum is what that one event would have added to the round. It may be large because the controls were fitted to other
 * states, or because the rare kind takes over. Probes only widen the error bar, and never enter the mean.
 */

interface Landmark {
  abundance: number;
  chain: ChainState;
}

/** The states of a round with the fewest cooperators, with the most, and nearest to an even split. */
export type Landmarks = [fewest: Landmark, most: Landmark, evenest: Landmark];

export interface Probing {
  /** The latest probe's population; its generator serves them all. */
  chain: ChainState;
  started: number;
  /** Observations taken by all probes. */
  spent: number;
  /** The greatest sum of residuals, less what an ordinary stretch could give, in abundance × trials. */
  impact: number;
  trapped: boolean;
  /** Absent between probes. */
  current?: { observed: number; total: number; inSegment: number; untilObservation: number };
}

/** In a larger population a few flips are lost among the mutants that every step brings. */
export const MOST_PROBED_SITES = 2048;
/** With half as many, a takeover that needs two given sites of nine was missed in one run of eight. */
const MOST_PROBES = 192;
const MOST_FLIPS = 3;
/** Controls that leave less than this of the variance may fit just the states seen, so probes go much further. */
const VANISHING = 1e-9;
const MOST_FLIPS_IF_VANISHING = 12;
/** The tries of such a probe times the size: one state in 2^N may be all that the fit has missed. */
const TRIED_SITES = 128;
/** The parts of a round's length within which probes start, and within which the last must be back. */
const STARTING_PART = 1 / 16;
export const PROBING_PART = 1 / CHAINS;
/** In standard deviations: a sum of residuals within this is an ordinary fluctuation. */
const ORDINARY = 3;
/** A residual that is only rounding. */
const NEGLIGIBLE = 1e-11;

const LANDMARK_SCORES: ((abundance: number) => number)[] = [(x) => -x, (x) => x, (x) => x * (1 - x)];

/** The landmarks after an observation of `simulation`. */
export function withVisit(landmarks: Landmarks | undefined, simulation: Simulation, abundance: number): Landmarks {
  const isRecord = (index: number): boolean =>
    !landmarks || LANDMARK_SCORES[index](abundance) > LANDMARK_SCORES[index](landmarks[index].abundance);
  if (!isRecord(0) && !isRecord(1) && !isRecord(2)) return landmarks!;
  const visit = { abundance, chain: saveChain(simulation) };
  return LANDMARK_SCORES.map((_, index) => (isRecord(index) ? visit : landmarks![index])) as Landmarks;
}

export interface ProbedRound {
  /** It names the random numbers. */
  name: string;
  estimate: RoundEstimate;
  layout: Layout;
  landmarks: Landmarks;
  /** Observations between two looks at whether a probe is back. */
  segment: number;
}

export class Prober {
  private readonly observations: number;

  constructor(
    private readonly simulation: Simulation,
    private readonly observer: Observer,
    private readonly round: ProbedRound,
  ) {
    this.observations = BATCHES * round.layout.batchLength;
  }

  begin(): Probing {
    this.simulation.stream = seedWords(this.round.name)[0];
    return { chain: saveChain(this.simulation), started: 0, spent: 0, impact: 0, trapped: false };
  }

  isOver({ current, started, spent }: Probing): boolean {
    return !current && (started === MOST_PROBES || spent >= STARTING_PART * this.observations);
  }

  /** Goes on for up to `budget` trials, and returns how many it ran. */
  advance(probing: Probing, budget: number): number {
    const { simulation } = this;
    loadChain(simulation, probing.chain);
    let done = 0;
    while (done < budget && !this.isOver(probing)) {
      const probe = (probing.current ??= this.launch(probing.started++));
      const trials = simulation.run(Math.min(budget - done, probe.untilObservation));
      done += trials;
      if ((probe.untilObservation -= trials) === 0) this.observe(probing, probe);
    }
    probing.chain = saveChain(simulation);
    return done;
  }

  /** Probes take the landmarks in turn. Where the residual vanishes, each is the worst of several tries. */
  private launch(number: number): NonNullable<Probing['current']> {
    const { simulation, round } = this;
    const { stream, size } = simulation;
    const which = number % round.landmarks.length;
    loadChain(simulation, round.landmarks[which].chain);
    simulation.stream = stream;
    const landmark = simulation.sites();
    const random = seededRandom(stream.toString(36));
    const vanishes = (round.estimate.fit?.varianceLeft ?? 1) < VANISHING;
    // Flips go outwards from an extreme, if they can.
    const sites = [...landmark.keys()];
    const outwards = sites.filter((site) => landmark[site] === [1, 0, NaN][which]);
    const candidates = outwards.length > 0 ? outwards : sites;
    const most = Math.min(candidates.length, vanishes ? MOST_FLIPS_IF_VANISHING : MOST_FLIPS);
    let worst = { state: landmark, residual: -1 };
    for (let tries = vanishes ? Math.ceil(TRIED_SITES / size) : 1; tries > 0; tries--) {
      const [state, left] = [landmark.slice(), candidates.slice()];
      for (let flips = 1 + (Math.floor(number / round.landmarks.length) % most); flips > 0; flips--)
        state[left.splice(Math.floor(random() * left.length), 1)[0]] ^= 1;
      simulation.setSites(state);
      const residual = vanishes ? Math.abs(this.residual()) : 0;
      if (residual > worst.residual) worst = { state, residual };
    }
    simulation.setSites(worst.state);
    return { observed: 0, total: 0, inSegment: 0, untilObservation: 0 };
  }

  /** What the present state would add to the round's estimate. */
  private residual(): number {
    const { fit, mean } = this.round.estimate;
    const { intercept, coefficients } = fit ?? { intercept: mean, coefficients: [] };
    const seen = new Array<number>(1 + coefficients.length).fill(0);
    return this.observer.addTo(seen) - dot(coefficients, seen.slice(1)) - intercept;
  }

  private observe(probing: Probing, probe: NonNullable<Probing['current']>): void {
    const { layout, segment } = this.round;
    const residual = this.residual();
    probe.total += residual;
    probe.inSegment += residual;
    probe.untilObservation = layout.interval;
    probing.spent++;
    probing.impact = Math.max(probing.impact, layout.interval * this.excess(probe.total, ++probe.observed));
    if (probe.observed % segment > 0) return;
    const isBack = this.excess(probe.inSegment, segment) <= NEGLIGIBLE * segment;
    probe.inSegment = 0;
    probing.trapped = !isBack && probing.spent >= PROBING_PART * this.observations;
    if (isBack || probing.trapped) delete probing.current;
  }

  /** How far a sum of `count` residuals goes beyond the fluctuations that the round has measured already. */
  private excess(total: number, count: number): number {
    const ordinary = square(ORDINARY) * this.round.estimate.variance * this.observations * count;
    return Math.sqrt(Math.max(0, square(total) - ordinary));
  }
}
