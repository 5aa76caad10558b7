import { square } from '../math/portable';
import { seededRandom, seedWords } from '../math/random';
import { dot } from '../math/statistics';
import { codeOf } from '../model/strategies';
import type { Simulation } from '../simulators/simulation';
import { loadChain, saveChain, type ChainState } from './chain-state';
import type { Observer, Watch } from './observer';
import type { RoundEstimate } from './round';
import { BATCHES_A_CHAIN, CHAINS, CHAINS_A_START, type Layout } from './schedule';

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

/** For each followed share in turn, the states of a round where it was least, greatest, and nearest to a half. */
export type Landmarks = Landmark[];

interface Probe extends Watch {
  observed: number;
  /** Sums of residuals, by share. */
  totals: number[];
  inSegment: number[];
}

export interface Probing {
  /** The latest probe's population; its generator serves them all. */
  chain: ChainState;
  started: number;
  /** Observations taken by all probes. */
  spent: number;
  /** By share: the greatest sum of residuals, less what an ordinary stretch could give, in abundance × trials. */
  impacts: number[];
  trapped: boolean;
  /** Absent between probes. */
  current?: Probe;
}

/** In a larger population a few flips are lost among the mutants that every step brings. */
export const MOST_PROBED_SITES = 2048;
/** A share. With half as many, a takeover that needs two given sites of nine was missed in one run of eight. */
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

/** The landmarks after an observation of `simulation`, which has these shares. */
export function withVisit(landmarks: Landmarks = [], simulation: Simulation, shares: number[]): Landmarks {
  let chain: ChainState | undefined;
  for (let index = 0; index < LANDMARK_SCORES.length * shares.length; index++) {
    const score = LANDMARK_SCORES[index % LANDMARK_SCORES.length];
    const abundance = shares[Math.floor(index / LANDMARK_SCORES.length)];
    if (index < landmarks.length && score(abundance) <= score(landmarks[index].abundance)) continue;
    landmarks[index] = { abundance, chain: (chain ??= saveChain(simulation)) };
  }
  return landmarks;
}

function anyBut(code: number, codes: number, random: () => number): number {
  return (code + 1 + (codes > 2 ? Math.floor(random() * (codes - 1)) : 0)) % codes;
}

export interface ProbedRound {
  /** It names the random numbers. */
  name: string;
  estimates: RoundEstimate[];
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
    this.observations = CHAINS_A_START * simulation.strategyCount * BATCHES_A_CHAIN * round.layout.batchLength;
  }

  begin(): Probing {
    this.simulation.stream = seedWords(this.round.name)[0];
    return { chain: saveChain(this.simulation), started: 0, spent: 0, impacts: this.zeros(), trapped: false };
  }

  isOver({ current, started, spent }: Probing): boolean {
    return (
      !current && (started === MOST_PROBES * this.round.estimates.length || spent >= STARTING_PART * this.observations)
    );
  }

  /** Goes on for up to `budget` trials, and returns how many it ran. */
  advance(probing: Probing, budget: number): number {
    const { simulation } = this;
    loadChain(simulation, probing.chain);
    let done = 0;
    while (done < budget && !this.isOver(probing)) {
      const probe = (probing.current ??= this.launch(probing.started++));
      done += this.observer.approach(probe, this.round.layout.interval, budget - done);
      if (probe.untilObservation === 0) this.observe(probing, probe);
    }
    probing.chain = saveChain(simulation);
    return done;
  }

  private zeros(): number[] {
    return this.round.estimates.map(() => 0);
  }

  /** Probes take the landmarks in turn. Where the residual vanishes, each is the worst of several tries. */
  private launch(number: number): Probe {
    const { simulation, round } = this;
    const { stream, size, strategyCount } = simulation;
    const which = number % round.landmarks.length;
    loadChain(simulation, round.landmarks[which].chain);
    simulation.stream = stream;
    const landmark = simulation.sites();
    const random = seededRandom(stream.toString(36));
    const vanishes = (round.estimates[0].fit?.varianceLeft ?? 1) < VANISHING;
    // Flips go outwards from an extreme, if they can.
    const sites = [...landmark.keys()];
    const code = codeOf(Math.floor(which / LANDMARK_SCORES.length));
    const [isLeast, isGreatest] = [0, 1].map((kind) => which % LANDMARK_SCORES.length === kind);
    const outwards = sites.filter((site) => (landmark[site] === code ? isLeast : isGreatest));
    const candidates = outwards.length > 0 ? outwards : sites;
    const most = Math.min(candidates.length, vanishes ? MOST_FLIPS_IF_VANISHING : MOST_FLIPS);
    let worst = { state: landmark, residual: -1 };
    for (let tries = vanishes ? Math.ceil(TRIED_SITES / size) : 1; tries > 0; tries--) {
      const [state, left] = [landmark.slice(), candidates.slice()];
      // One probe brings in one strategy where it can, since a foothold may need several players of it.
      let brought = isGreatest ? code : undefined;
      for (let flips = 1 + (Math.floor(number / round.landmarks.length) % most); flips > 0; flips--) {
        const [site] = left.splice(Math.floor(random() * left.length), 1);
        if (brought === undefined || brought === state[site]) brought = anyBut(state[site], strategyCount, random);
        state[site] = brought;
      }
      simulation.setSites(state);
      const residual = vanishes ? Math.abs(this.residuals({ untilObservation: 0 })[0]) : 0;
      if (residual > worst.residual) worst = { state, residual };
    }
    simulation.setSites(worst.state);
    const untilObservation = simulation.sumsCounts ? round.layout.interval : 0;
    return { observed: 0, totals: this.zeros(), inSegment: this.zeros(), untilObservation };
  }

  /** What an observation now would add to the round's estimate of each share. */
  private residuals(watch: Watch): number[] {
    const { estimates, layout } = this.round;
    const seen = new Array<number>(estimates.length + (estimates[0].fit?.coefficients.length ?? 0)).fill(0);
    this.observer.addTo(seen, watch, layout.interval);
    return estimates.map(({ fit, mean }, share) =>
      fit ? seen[0] - dot(fit.coefficients, seen.slice(1)) - fit.intercept : seen[share] - mean,
    );
  }

  private observe(probing: Probing, probe: Probe): void {
    const { layout, segment } = this.round;
    probing.spent++;
    probe.observed++;
    this.residuals(probe).forEach((residual, share) => {
      probe.totals[share] += residual;
      probe.inSegment[share] += residual;
      const impact = layout.interval * this.excess(share, probe.totals[share], probe.observed);
      probing.impacts[share] = Math.max(probing.impacts[share], impact);
    });
    if (probe.observed % segment > 0) return;
    const isBack = probe.inSegment.every((total, share) => this.excess(share, total, segment) <= NEGLIGIBLE * segment);
    probe.inSegment.fill(0);
    probing.trapped = !isBack && probing.spent >= PROBING_PART * this.observations;
    if (isBack || probing.trapped) delete probing.current;
  }

  /** How far a sum of `count` residuals goes beyond the fluctuations that the round has measured already. */
  private excess(share: number, total: number, count: number): number {
    const ordinary = square(ORDINARY) * this.round.estimates[share].variance * this.observations * count;
    return Math.sqrt(Math.max(0, square(total) - ordinary));
  }
}
