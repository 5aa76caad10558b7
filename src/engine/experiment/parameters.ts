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
    label: 'Side of the lattice',
    symbol: 'L',
    min: 3,
    max: 1000,
    whole: true,
    initial: 12,
    help: 'The number of cells along each side. Square and triangular lattices have L² sites, honeycomb 2L², kagome 3L² and cubic L³.',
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
    help: 'How many nearest players each one plays with, in all: 2, 4, 6… on a ring; 4, 8, 12, 20… on a square lattice.',
  },
  competitionNeighbours: {
    ...neighbours,
    label: 'Competition neighbours',
    symbol: 'k_g',
    help: 'How many nearest players compete for a site, in all: 2, 4, 6… on a ring; 4, 8, 12, 20… on a square lattice.',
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
    help: 'Fitness is exp(ω × payoff), or 1 + ω × payoff if you make it linear. At 0 payoffs do not matter; the paper uses 0.02 (weak), 1 and 5 (strong).',
  },
  noise: {
    label: 'Noise',
    symbol: 'K',
    min: 0.001,
    max: 1e6,
    initial: 0.1,
    help: 'K = 1/ω, as lattice studies give it. Pairwise comparison then copies with probability 1/(1 + exp(−ΔΠ/K)).',
    whyMin: 'without noise there is no chance in who copies whom. For that, choose the rule that copies the best',
  },
  mu: {
    label: 'Mutation rate',
    symbol: 'μ',
    min: 0,
    max: 0.5,
    initial: 0.001,
    help: 'The chance that an offspring takes another strategy. Authors who redraw it at random from two have u = 2μ.',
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

export type BuiltInId = keyof typeof definitions;
/** A parameter that a written game names. The prefix keeps it apart from the built-in ones, whatever it is called. */
export type GameParameterId = `game.${string}`;
export type ParameterId = BuiltInId | GameParameterId;

export const PARAMETERS: Record<BuiltInId, Parameter> = definitions;
/** In the order of keys, columns and loops: cost comes last, so a curve's points are neighbours in a plan. */
export const PARAMETER_IDS = Object.keys(definitions) as BuiltInId[];

const PREFIX = 'game.';

export function gameParameterId(name: string): GameParameterId {
  return `${PREFIX}${name}`;
}

export function isGameParameter(id: string): id is GameParameterId {
  return id.startsWith(PREFIX);
}

export function gameParameterName(id: string): string | undefined {
  return isGameParameter(id) ? id.slice(PREFIX.length) : undefined;
}

export const GAME_PARAMETER: Parameter = {
  label: 'Parameter',
  symbol: '',
  min: -1e6,
  max: 1e6,
  initial: 1,
  help: 'A number in the formulas of the game.',
};

/** Any parameter. For the label that a design gives one of its game's, see `parameterIn`. */
export function parameterOf(id: ParameterId): Parameter {
  return isGameParameter(id) ? { ...GAME_PARAMETER, symbol: id.slice(PREFIX.length) } : PARAMETERS[id];
}

/** The parameters that have a value, in the order of keys: a game's own come last, in the order of their names. */
export function idsIn(values: Partial<Record<ParameterId, unknown>>): ParameterId[] {
  const own = Object.keys(values).filter(isGameParameter).sort();
  return [...PARAMETER_IDS, ...own].filter((id) => values[id] !== undefined);
}

/** "Mutation rate", or "Parameter b". */
export function subjectOfParameter(id: ParameterId): string {
  const { label, symbol } = parameterOf(id);
  return isGameParameter(id) ? `${label} ${symbol}` : label;
}

/** One value for each parameter that applies. */
export type Values = Partial<Record<ParameterId, number>>;

export const INITIAL_VALUES: Values = Object.fromEntries(PARAMETER_IDS.map((id) => [id, PARAMETERS[id].initial]));

export function requiredValue(values: Values, id: ParameterId): number {
  const value = values[id];
  if (value === undefined) throw new InputError(`${subjectOfParameter(id)} needs a value.`);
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
