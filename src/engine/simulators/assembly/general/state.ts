// What the host sets once for a model of the general loop, beside ../state.ts. Tables are by the codes that sites hold.
/* eslint-disable prefer-const -- the host assigns these */

export let strategyCount: i32 = 0;
export let isSynchronous: bool = false;
export let isLinear: bool = false;
export let omega: f64 = 0;
/** One of LAZY, CACHED and SAMPLED in ../constants.ts. */
export let payoffMode: i32 = 0;

/** No payoff is above this, and no fitness is below this part of its fitness. */
export let mostPayoff: f64 = 0;
export let leastRatio: f64 = 0;
/** The parents that are proposed and tested one by one, before all are weighed at once. */
export let mostProposals: i32 = 0;
/** Under birth-death, parents are tested against the greatest payoff that is present, not the greatest possible. */
export let tracksCeiling: bool = false;

/** The address of each site's `Row`, for the two roles. */
export let partnerRows: usize = 0;
export let rivalRows: usize = 0;

/** f64, MATRIX_STRIDE to the row of the player who earns. */
export let matrix: usize = 0;
/** Laid out likewise: the chance that one partner vetoes a parent. And the chance that none is asked. */
export let vetoChances: usize = 0;
export let noVetoes: f64 = 0;

/** For a game in groups: an address a site, and `strategyCount` i32 a site (groups.ts). */
export let groups: usize = 0;
export let groupSums: usize = 0;
/** i32, `strategyCount` to each p: the bytes by which a group's place in its table moves as p_k goes from p to p + 1. */
export let groupSteps: usize = 0;

/** f64 a site, where payoffs are cached. */
export let payoffs: usize = 0;
/** f64 a site, for weighing parents. */
export let contest: usize = 0;
/** u8 a site: the configuration that a synchronous step is making. */
export let nextSites: usize = 0;
/** f64: ln(u/(1 − u)) for u from 0 to 1 in 2^LOGIT_BITS steps. */
export let logits: usize = 0;

/** By code: the players, as i32; and as f64, their sum over the states after each trial. */
export let counts: usize = 0;
export let countSums: usize = 0;
