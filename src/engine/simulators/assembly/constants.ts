// Both AssemblyScript and TypeScript compile this file, so it holds nothing but plain whole numbers.

/** The values of `rule` in state.ts. */
export const DEATH_BIRTH = 0;
export const BIRTH_DEATH = 1;
export const IMITATION = 2;
export const PAIRWISE = 3;
export const BEST = 4;
export const PROPORTIONAL = 5;

/** The numbers that `observe` writes. */
export const CONTROL_COUNT = 8;

/** The places in the weak ring's lookup table: a power of two within the 20 bits that `below` leaves free. */
export const QUICK_TABLE = 1 << 14;

/** The first table of twiddle factors has 2 to this power of them, and the second their multiples. */
export const TWIDDLE_BITS = 11;

/** An entry of an alias table is three 32-bit words: a threshold, the outcome below it, the outcome above it. */
export const ALIAS_BYTES = 12;

/** The bytes that one turn of a vector loop takes, which are a cache line. It may read that far past an array. */
export const LINE_BYTES = 64;

/** How the general loop comes by payoffs: it sums them when asked, keeps them all, or only samples partners. */
export const LAZY = 0;
export const CACHED = 1;
export const SAMPLED = 2;

/** The entries in a row of its matrices, whatever the number of strategies. */
export const MATRIX_STRIDE = 8;
export const LOGIT_BITS = 9;
/** The sites that its grid repeats beyond each edge: as far as the pattern of a neighbour reaches. */
export const GRID_MARGIN = 3;
/** In a window of the grid, a step across is eight bits and a step down is one. */
export const WINDOW_MIDDLE = 18;
