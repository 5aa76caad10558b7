import { MARKERS } from '../project/figure-settings';
import type { Look } from './description';

// Okabe and Ito's colours without the yellow, then three of Tol's: distinct under the common colour blindnesses.
const DISTINCT = '#0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #332288 #56b4e9 #882255 #999933 #555555'.split(' ');
// Viridis, whose lightness rises evenly, and ColorBrewer's blue to red.
const SEQUENTIAL = '#440154 #472d7b #3b528b #2c728e #21918c #28ae80 #5ec962 #addc30 #fde725'.split(' ');
const DIVERGING = '#2166ac #67a9cf #d1e5f0 #f7f7f7 #fddbc7 #ef8a62 #b2182b'.split(' ');

/** Defector and cooperator: light against dark, so that domains show in greyscale. */
export const STRATEGY_COLOURS = ['#f3d9a4', '#1f5f94'] as const;
export const BAND_COLOUR = '#b4b4b4';
export const NO_VALUE_COLOUR = '#a0a0a0';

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

const RAMP_STEPS = 256;
const RAMPS = [SEQUENTIAL, DIVERGING].map((stops) =>
  Array.from({ length: RAMP_STEPS + 1 }, (_, step) => {
    const position = (step / RAMP_STEPS) * (stops.length - 1);
    const index = Math.min(stops.length - 2, Math.floor(position));
    return mix(stops[index], stops[index + 1], position - index);
  }),
);

/** The colour of a heat map at a share of its scale. */
export function mapColour(share: number, diverging = false): string {
  return RAMPS[Number(diverging)][Math.round(Math.min(1, Math.max(0, share)) * RAMP_STEPS)];
}

/** Colour and marker both change from one series to the next, so that a greyscale print loses nothing. */
export function lookAt(index: number, count: number): Omit<Look, 'dash'> {
  return {
    colour: count <= DISTINCT.length ? DISTINCT[index] : mapColour((0.9 * index) / (count - 1)),
    marker: MARKERS[index % (MARKERS.length - 1)],
  };
}
