import { InputError } from '../errors';

/** Every number that can be swept. Its label, symbol, range, default and help stand here alone. */
export interface Parameter {
  label: string;
  /** `_` starts a one-letter subscript. */
  symbol: string;
  min: number;
  max: number;
  /** The minimum itself is not allowed. */
  aboveMin?: true;
  whole?: true;
  /** ∞ is a value, beside those up to `max`. */
  infinite?: true;
  initial: number;
  help: string;
  /** Why the lower limit is what it is, and what to try. */
  whyMin?: string;
}

export const MAX_SITES = 1_000_000;
export const MAX_EXACT_SITES = 16;
export const MAX_POINTS = 250_000;

const exponent = {
  min: 0,
  max: 1000,
  infinite: true,
  initial: 2,
  whyMin: 'a negative exponent would favour distant players over near ones. Use 0 for a well-mixed population',
} as const;
const range = { min: 0.01, max: MAX_SITES, initial: 2 } as const;
const neighbours = { min: 2, max: MAX_SITES, whole: true, initial: 4 } as const;
const payoff = { min: -1000, max: 1000 } as const;

const definitions = {
  n: {
    label: 'Population size',
    symbol: 'N',
    min: 3,
    max: MAX_SITES,
    whole: true,
    initial: 128,
    help: 'The number of sites, each holding one player. The paper uses 128.',
    whyMin: 'a player needs two others to compete for its site',
  },
  side: {
    label: 'Side of the torus',
    symbol: 'L',
    min: 3,
    max: 1000,
    whole: true,
    initial: 12,
    help: 'The torus is an L × L grid whose opposite edges are joined.',
  },
  alpha: {
    ...exponent,
    label: 'Interaction exponent',
    symbol: 'α',
    help: 'The game with a player at distance r counts in proportion to r to the power −α. At 0 everyone counts alike; at ∞ only the nearest neighbours do.',
  },
  beta: {
    ...exponent,
    label: 'Competition exponent',
    symbol: 'β',
    help: 'A player at distance r competes for a site in proportion to r to the power −β. At 0 everyone competes alike; at ∞ only the nearest neighbours do.',
  },
  interactionRange: {
    ...range,
    label: 'Interaction range',
    symbol: 'σ_a',
    help: 'The distance over which interaction fades: exp(−r/σ), or exp(−r²/2σ²) for the Gaussian.',
  },
  competitionRange: {
    ...range,
    label: 'Competition range',
    symbol: 'σ_g',
    help: 'The distance over which competition fades: exp(−r/σ), or exp(−r²/2σ²) for the Gaussian.',
  },
  interactionNeighbours: {
    ...neighbours,
    label: 'Interaction neighbours',
    symbol: 'k_a',
    help: 'How many nearest players each one plays with, in all: 2, 4, 6… on a ring; 4, 8, 12, 20… on a torus.',
  },
  competitionNeighbours: {
    ...neighbours,
    label: 'Competition neighbours',
    symbol: 'k_g',
    help: 'How many nearest players compete for a site, in all: 2, 4, 6… on a ring; 4, 8, 12, 20… on a torus.',
  },
  degree: {
    label: 'Mean degree',
    symbol: 'k',
    min: 2,
    max: 1000,
    whole: true,
    initial: 4,
    help: 'How many neighbours a site has on average.',
  },
  rewiring: {
    label: 'Rewiring probability',
    symbol: 'p',
    min: 0,
    max: 1,
    initial: 0.1,
    help: 'The chance that an edge of the starting ring is moved to a random site.',
  },
  omega: {
    label: 'Selection strength',
    symbol: 'ω',
    min: 0,
    max: 1000,
    initial: 0.02,
    help: 'Fitness is exp(ω × payoff). At 0 payoffs do not matter; the paper uses 0.02 (weak), 1 and 5 (strong).',
  },
  mu: {
    label: 'Mutation rate',
    symbol: 'μ',
    min: 0,
    aboveMin: true,
    max: 0.5,
    initial: 0.001,
    help: 'The chance that an offspring takes the opposite strategy. Authors who redraw the strategy at random have u = 2μ.',
    whyMin:
      'without mutation the population ends up all of one kind and has no long-run average. Try 0.001, or ask for fixation probabilities instead',
  },
  reward: { ...payoff, label: 'Reward', symbol: 'R', initial: 0.8, help: 'What a cooperator gets from a cooperator.' },
  sucker: {
    ...payoff,
    label: 'Sucker’s payoff',
    symbol: 'S',
    initial: -0.2,
    help: 'What a cooperator gets from a defector.',
  },
  temptation: {
    ...payoff,
    label: 'Temptation',
    symbol: 'T',
    initial: 1,
    help: 'What a defector gets from a cooperator.',
  },
  punishment: {
    ...payoff,
    label: 'Punishment',
    symbol: 'P',
    initial: 0,
    help: 'What a defector gets from a defector.',
  },
  cost: {
    label: 'Cost',
    symbol: 'c',
    min: -10,
    max: 10,
    initial: 0.2,
    help: 'What cooperating costs, in units of the benefit (b = 1). The game is a dilemma between 0 and 1.',
  },
} satisfies Record<string, Parameter>;

export type ParameterId = keyof typeof definitions;
export const PARAMETERS: Record<ParameterId, Parameter> = definitions;
/** In the order of keys, columns and loops: cost comes last, so a curve's points are neighbours in a plan. */
export const PARAMETER_IDS = Object.keys(definitions) as ParameterId[];

/** One value for each parameter that applies. */
export type Values = Partial<Record<ParameterId, number>>;

export const INITIAL_VALUES: Values = Object.fromEntries(PARAMETER_IDS.map((id) => [id, PARAMETERS[id].initial]));

export function requiredValue(values: Values, id: ParameterId): number {
  const value = values[id];
  if (value === undefined) throw new InputError(`${PARAMETERS[id].label} needs a value.`);
  return value;
}

/** The sentence that says what is wrong with a value, if anything is. */
export function valueProblem(parameter: Parameter, value: number): string | undefined {
  const { label, min, max, aboveMin, whole, infinite, whyMin } = parameter;
  if (Number.isNaN(value)) return `${label} must be a number.`;
  if (aboveMin ? value <= min : value < min) {
    return `${label} must be ${aboveMin ? 'above' : 'at least'} ${min}${whyMin ? `: ${whyMin}` : ''}.`;
  }
  if (value === Infinity && infinite) return undefined;
  if (value > max) return `${label} must be at most ${max.toLocaleString('en')}${infinite ? ', or ∞' : ''}.`;
  if (whole && !Number.isInteger(value)) return `${label} must be a whole number, not ${value}.`;
  return undefined;
}
