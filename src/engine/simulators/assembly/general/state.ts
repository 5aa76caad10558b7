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
/** Under birth-death at strong selection, the loop follows the fitness of every site that a change reaches. */
export let followsFitness: bool = false;
/** It does so in a binary tree of f64 sums, whose root is entry 1; without one, only by a ceiling on the payoffs. */
export let fitnessTree: usize = 0;
export let treeLeaves: i32 = 0;

/** The address of each site's `Row`, for the two roles. */
export let partnerRows: usize = 0;
export let rivalRows: usize = 0;

/** f64, MATRIX_STRIDE to the row of the player who earns. */
export let matrix: usize = 0;
/** Laid out likewise: the chance that one partner vetoes a parent. And the chance that none is asked. */
export let vetoChances: usize = 0;
export let noVetoes: f64 = 0;

export let inGroups: bool = false;
/** For a game in groups that has no keys: an address a site (groups.ts). */
export let groups: usize = 0;

/** u16 a site (keys.ts), of which there are `keyCount` values; and i32 by code. */
export let keys: usize = 0;
export let keyCount: i32 = 0;
export let keyStrides: usize = 0;
/** f64 by code and key: the payoff from all partners, or from the one group. */
export let keyedPayoffs: usize = 0;
/** u8 by key, where the rivals are the partners: all hold one code. */
export let alikeKeys: usize = 0;

/** The cell of site 0 (grid.ts), in a lattice of `gridRows` rows that lie `gridPitch` cells apart. */
export let grid: usize = 0;
export let gridRows: i32 = 0;
export let gridPitch: i32 = 0;
/** 2^32 over the columns, and over the pitch, rounded up, which saves dividing. */
export let rowFinder: u32 = 0;
export let cellRowFinder: u32 = 0;
/** i32 for each neighbour: the step to its cell. */
export let gridSteps: usize = 0;
/** f64 by pattern. */
export let patternPayoffs: usize = 0;

/** f64 by code, from 1, and site (fields.ts). And the weights by offset, of sum 1, with each row laid out twice. */
export let fields: usize = 0;
export let fieldKernel: usize = 0;
/** What a payoff gains from partners of all that weight. */
export let fieldGain: f64 = 0;

/** The duels proposed for each listed site in a step (duels.ts); 0 for a model that has none. */
export let duelRate: f64 = 0;
/** i32 a site (roster.ts). */
export let roster: usize = 0;
/** What decides a duel, laid out like `keyedPayoffs` or `patternPayoffs`: fitness, or the payoffs that a rule compares. */
export let worths: usize = 0;
/** Every site has four partners, which are its rivals. */
export let hasFourNeighbours: bool = false;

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
