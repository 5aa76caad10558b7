import { parameterOf, type ParameterId, type Values } from '../experiment/parameters';
import type { Design } from '../experiment/schema';
import type { Networks } from '../experiment/task';
import { exp, log } from '../math/portable';
import { hasKernels, sitesOf } from '../structures/stored';
import { theoryAt, weakAbundanceAt } from '../theory/at-point';
import { formulaHolds } from '../theory/scope';
import { conjecture } from '../theory/zeta';
import { axisParameter, type Placed } from './axes';
import { definitionOf } from './thresholds';

export { theoryAt, weakAbundanceAt };

/** The theory that can be set beside a measured threshold. */
export const PREDICTIONS = {
  conjecture: { label: 'Conjecture', assumes: 'a large population and rare mutation' },
  infiniteSize: { label: 'Conjecture, N → ∞', assumes: 'an infinite population' },
  finiteSize: { label: 'Finite size', assumes: 'weak selection and rare mutation' },
  coalescence: { label: 'Coalescence', assumes: 'weak selection and rare mutation' },
  weakSelection: { label: 'Weak selection', assumes: 'weak selection' },
  /** The conjecture for α = ∞, which the paper draws beside α = 2β for comparison. */
  nearestInteraction: { label: '1/(2ζ(β))', assumes: 'interaction with the nearest neighbours only' },
} as const;
export type PredictionId = keyof typeof PREDICTIONS;
export const PREDICTION_IDS = Object.keys(PREDICTIONS) as PredictionId[];

export interface XY {
  x: number;
  y: number;
}

/** Names the threshold where the theory could be taken for the other one. */
export function predictionLabel(id: PredictionId, design: Pick<Design, 'question'>): string {
  const { label } = PREDICTIONS[id];
  const definition = definitionOf(design);
  if (id === 'weakSelection' && definition !== 'fixation') return `${label} (${definition})`;
  return id === 'finiteSize' && definition === 'calibrated' ? `${label} (crossing)` : label;
}

/** One predicted threshold. `weakSelection` is the crossing or the calibrated one, whichever the design measures. */
export function predictionAt(id: PredictionId, design: Design, place: Placed, networks?: Networks): number | undefined {
  if (id === 'conjecture' || id === 'infiniteSize' || id === 'nearestInteraction') {
    if (!formulaHolds('conjecture', design, place.rule)) return undefined;
    const { alpha = NaN, beta = NaN, n = NaN } = place.values;
    return conjecture(id === 'nearestInteraction' ? Infinity : alpha, beta, id === 'infiniteSize' ? Infinity : n);
  }
  const calibrated = id === 'weakSelection' && definitionOf(design) === 'calibrated';
  return theoryAt(design, place, networks)[calibrated ? 'weakSelectionCalibrated' : id];
}

const LINE_SAMPLES = 64;
/** Sites transformed for one line, at most: larger populations get fewer samples between the measured ones. */
const LINE_BUDGET = 400_000;

function samplesBetween(design: Design, places: Placed[], id: ParameterId, closedForm: boolean): number {
  const { structure } = design;
  if (!hasKernels(structure) || structure.edges) return id === 'omega' || id === 'cost' ? LINE_SAMPLES : 0;
  if (id === 'interactionNeighbours' || id === 'competitionNeighbours') return 0;
  if (closedForm || id === 'omega' || id === 'cost') return LINE_SAMPLES;
  return Math.min(LINE_SAMPLES, Math.floor(LINE_BUDGET / sitesOf(structure, places[places.length - 1].values)));
}

/** 0 or 1, if all the sizes are even or all odd. */
export function parityOf(sizes: number[]): number | undefined {
  return sizes.every((size) => size % 2 === sizes[0] % 2) ? sizes[0] % 2 : undefined;
}

/** The measured places of a series, and others between them, so that a curve through them is smooth. */
function placesAlong(design: Design, places: Placed[], axis: ParameterId, closedForm: boolean): [number, Placed][] {
  if (places.length === 0) return [];
  const [first] = places;
  const id = axisParameter(axis, first.family);
  const positions = new Set(places.map(({ values }) => values[id] ?? NaN));
  const finite = [...positions].filter(Number.isFinite).sort((a, b) => a - b);
  const [from, to] = [finite[0], finite[finite.length - 1]];
  const samples = finite.length > 1 ? samplesBetween(design, places, id, closedForm) : 0;
  for (let sample = 1; sample < samples; sample++) {
    const part = sample / samples;
    const position = from > 0 ? from * exp(part * log(to / from)) : from + part * (to - from);
    positions.add(parameterOf(id).whole ? Math.round(position) : position);
  }
  // The conjecture is the same for N = 2n and 2n + 1, so a line through both would be a staircase.
  const parity = id === 'n' && finite.length > 1 ? (parityOf(finite) ?? (closedForm ? 0 : undefined)) : undefined;
  for (const position of parity === undefined ? [] : [...positions]) {
    if (position % 2 === parity) continue;
    positions.delete(position);
    positions.add(position + 1);
  }
  const { family } = first;
  const ratio = family?.kind === 'ratio' ? family.ratio : family?.kind === 'equal' ? 1 : undefined;
  const moved = (position: number): Values => {
    if (ratio && id === 'beta') return { alpha: ratio * position, beta: position };
    return ratio && id === 'alpha' ? { alpha: position, beta: position / ratio } : { [id]: position };
  };
  return [...positions]
    .sort((a, b) => a - b)
    .map((position) => [position, { ...first, values: { ...first.values, ...moved(position) } }]);
}

/** A predicted threshold along the axis of one series; empty where it does not hold. The last x may be ∞. */
export function thresholdLine(
  id: PredictionId,
  design: Design,
  places: Placed[],
  axis: ParameterId,
  networks?: Networks,
): XY[] {
  const closedForm = id === 'conjecture' || id === 'infiniteSize' || id === 'nearestInteraction';
  return placesAlong(design, places, axis, closedForm).flatMap(([x, place]) => {
    const y = predictionAt(id, design, place, networks);
    return y === undefined ? [] : { x, y };
  });
}

/** The weak-selection abundance along the axis of one series of points. */
export function abundanceLine(design: Design, places: Placed[], axis: ParameterId, networks?: Networks): XY[] {
  return placesAlong(design, places, axis, false).flatMap(([x, place]) => {
    const y = weakAbundanceAt(design, place, networks);
    return y === undefined ? [] : { x, y };
  });
}
