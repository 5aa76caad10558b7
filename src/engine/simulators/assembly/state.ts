// What the host sets once for a model. A `usize` is the address of an array, or 0 where the model needs none.
/* eslint-disable prefer-const -- the host assigns these */

export let size: i32 = 0;
export let columns: i32 = 0;
/** A number from constants.ts. */
export let rule: i32 = 0;
export let mu: f64 = 0;
/** ω · payoff, less its greatest possible value, for each of the four meetings. */
export let logReward: f64 = 0;
export let logSucker: f64 = 0;
export let logTemptation: f64 = 0;
export let logPunishment: f64 = 0;

/** u8 a site, padded with zeros to a multiple of 16. */
export let sites: usize = 0;
/** f64 a site: the weight of its partners that cooperate. */
export let shares: usize = 0;
/** u16 a site, on a torus. */
export let columnOf: usize = 0;
/** f64 a site: its weight when it competes for its own place, under imitation. */
export let selfWeights: usize = 0;
/** f64 a site, on a network: its reproductive value, of sum 1. */
export let siteValues: usize = 0;
/** Two `Neighbours` records. */
export let interactionTable: usize = 0;
export let competitionTable: usize = 0;

/** Complex f64, `fourierSize` of them; or one f64 a site where no transform is used. */
export let scratch: usize = 0;
export let fourierSize: i32 = 0;
export let twiddles: usize = 0;
/** What `observe` writes. */
export let observation: usize = 0;

// The weak-selection ring.
export let quickOffsets: usize = 0;
export let quickEntries: i32 = 0;

// The competition weight that the lookup table, or the window, leaves out.
export let leftoverAlias: usize = 0;
export let leftoverCount: i32 = 0;
export let leftoverWeight: f64 = 0;

// Walls. `interactionRow` is the f64 row of site 0 laid out twice, if interaction is long-range.
export let walls: usize = 0;
export let wallSlots: usize = 0;
export let interactionRow: usize = 0;
/** With nearest-neighbour interaction too: the chance that the right neighbour wins, f64 by the five sites around. */
export let rightWins: usize = 0;

// Cached fitness. The arrays are f32.
export let signedFitness: usize = 0;
/** A multiple of 16, and the competition weights of that many offsets from −window/2 on. */
export let window: i32 = 0;
export let windowRow: usize = 0;
export let windowWeight: f64 = 0;
/** What each fitness is multiplied by when a site begins, and ceases, to cooperate; laid out twice. */
export let gainRow: usize = 0;
export let lossRow: usize = 0;
