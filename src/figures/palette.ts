import { DEFAULT_COLOURS } from '../engine/games/strategies';
import { strategyOf } from '../engine/model/strategies';
import { MARKERS, type RampName } from '../project/figure-settings';
import type { Look } from './description';

/** Those of any game's first two strategies, unless the user chooses. */
export const STRATEGY_COLOUR = { cooperator: DEFAULT_COLOURS[0], defector: DEFAULT_COLOURS[1] };

/** From strategies in their game's order to colours by the code that a site holds. */
export function coloursByCode(strategies: { colour: string }[]): string[] {
  return strategies.map((_, code) => strategies[strategyOf(code)].colour);
}

// Okabe and Ito's colours without the yellow, then three of Tol's: distinct under the common colour blindnesses.
const DISTINCT = '#0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #332288 #56b4e9 #882255 #999933 #555555'.split(' ');
/** Without the blues and oranges, for series that hold both strategies. */
const NO_STRATEGY = '#009e73 #882255 #332288 #999933 #cc79a7 #555555'.split(' ');

export const BAND_COLOUR = '#b4b4b4';
export const GUIDE_COLOUR = '#707070';
export const NO_VALUE_COLOUR = '#a0a0a0';
/** Translucent, so that it suits a light ground and a dark one. */
export const THRESHOLD_TINT = 'rgba(0, 158, 115, 0.15)';
export const WINDOW_TINT = 'rgba(128, 128, 128, 0.14)';

function channels(colour: string): number[] {
  return [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16));
}

export function mix(from: string, to: string, share: number): string {
  const target = channels(to);
  const mixed = channels(from).map((value, index) => Math.round(value + (target[index] - value) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

export function isDark(colour: string): boolean {
  const [red, green, blue] = channels(colour);
  return 0.3 * red + 0.59 * green + 0.11 * blue < 110;
}

/** Black or white, whichever has the greater contrast on a colour, by WCAG's relative luminance. */
export function inkOn(colour: string): string {
  const [red, green, blue] = channels(colour).map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? '#000000' : '#ffffff';
}

const paleToDeep = (colour: string): string[] => [
  '#f7f7f7',
  mix(colour, '#ffffff', 0.5),
  colour,
  mix(colour, '#000000', 0.35),
];
const [TO_COOPERATOR, TO_DEFECTOR] = [STRATEGY_COLOUR.cooperator, STRATEGY_COLOUR.defector].map(paleToDeep);

/** A diverging ramp is palest in its middle. Viridis and magma are Matplotlib's, and purple to green is ColorBrewer's. */
export const RAMPS: Record<RampName, { label: string; stops: string[]; diverging?: true }> = {
  viridis: {
    label: 'Viridis',
    stops: '#440154 #472d7b #3b528b #2c728e #21918c #28ae80 #5ec962 #addc30 #fde725'.split(' '),
  },
  magma: {
    label: 'Magma',
    stops: '#000004 #1d1147 #51127c #832681 #b73779 #e75263 #fc8961 #fec488 #fcfdbf'.split(' '),
  },
  grey: { label: 'Greys', stops: ['#f7f7f7', '#111111'] },
  cooperator: { label: 'White to cooperators’ blue', stops: TO_COOPERATOR },
  defector: { label: 'White to defectors’ orange', stops: TO_DEFECTOR },
  strategies: {
    label: 'Defectors’ orange to cooperators’ blue',
    stops: [...TO_DEFECTOR.toReversed(), ...TO_COOPERATOR.slice(1)],
    diverging: true,
  },
  'purple-green': {
    label: 'Purple to green',
    stops: '#762a83 #af8dc3 #e7d4e8 #f7f7f7 #d9f0d3 #7fbf7b #1b7837'.split(' '),
    diverging: true,
  },
};

const RAMP_STEPS = 256;
const ramps = new Map<string, string[]>();

function stepsOf(name: string, stops: string[]): string[] {
  const steps = Array.from({ length: RAMP_STEPS + 1 }, (_, step) => {
    const position = (step / RAMP_STEPS) * (stops.length - 1);
    const index = Math.min(stops.length - 2, Math.floor(position));
    return mix(stops[index], stops[index + 1], position - index);
  });
  ramps.set(name, steps);
  return steps;
}

/** The colour of a heat map at a share of its scale. Without a ramp it runs from white to `tint`, or is viridis. */
export function mapColour(share: number, ramp?: RampName, tint?: string): string {
  const name = ramp ?? tint ?? 'viridis';
  const steps = ramps.get(name) ?? stepsOf(name, !ramp && tint ? paleToDeep(tint) : RAMPS[ramp ?? 'viridis'].stops);
  return steps[Math.round(Math.min(1, Math.max(0, share)) * RAMP_STEPS)];
}

/** From Tol's light and muted schemes. */
const FOR_MIXTURES = '#99ddff #882255 #eedd88 #ffaabb #332288 #bbcc33 #aa4499 #cc6677 #44bb99 #117733 #dddddd'.split(
  ' ',
);

/** Colours that are each as far as can be from those taken and from each other. */
export function coloursBeside(taken: string[], count: number): string[] {
  const shades = Array.from({ length: count + taken.length > FOR_MIXTURES.length ? RAMP_STEPS : 0 }, (_, step) =>
    mapColour(step / RAMP_STEPS, 'magma'),
  );
  const candidates = [...FOR_MIXTURES, ...shades];
  const gaps = candidates.map(() => Infinity);
  const take = (colour: string): string => {
    const from = channels(colour);
    candidates.forEach((other, index) => {
      gaps[index] = Math.min(gaps[index], Math.hypot(...channels(other).map((value, at) => value - from[at])));
    });
    return colour;
  };
  [...taken, NO_VALUE_COLOUR].forEach(take);
  return Array.from({ length: count }, () => take(candidates[gaps.indexOf(Math.max(...gaps))]));
}

/** Colour and marker both change from one series to the next, so that a greyscale print loses nothing. */
export function lookAt(index: number, count: number, besideStrategies = false): Omit<Look, 'dash'> {
  const colours = besideStrategies ? NO_STRATEGY : DISTINCT;
  return {
    colour: count <= colours.length ? colours[index] : mapColour((0.9 * index) / (count - 1)),
    marker: MARKERS[index % (MARKERS.length - 1)],
  };
}
