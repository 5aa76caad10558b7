import { filled } from './helpers';

// Made-up results of runs from a start, packed here as docs/project-format.md says and not by the engine.

export const COLOURS = ['#1f6fa8', '#e3a04f', '#4aa17f', '#cc79a7', '#d55e00', '#56b4e9', '#332288', '#555555'];
export const NAMES = [...'ABCEFHIJ'];

export const gameOf = (count) => ({
  kind: 'pairs',
  strategies: NAMES.slice(0, count).map((name) => ({ name })),
  parameters: [{ name: 'b' }],
  matrix: Array.from({ length: count }, (_, row) => Array.from({ length: count }, () => (row ? 'b' : '1'))),
});

const floats = (values) => Buffer.from(Float32Array.from(values).buffer).toString('base64');

function packed(sites, count) {
  const bits = Math.ceil(Math.log2(count));
  let text = '';
  for (let first = 0; first < sites.length; first += 6 / bits) {
    const number = sites.slice(first, first + 6 / bits).reduce((sum, own, at) => sum + own * 2 ** (bits * at), 0);
    text += Buffer.from([number << 2]).toString('base64')[0];
  }
  return text;
}

/** Without a pattern to the eye, and the same on every machine. */
export const scrambled = (size, count, salt = 0) =>
  Array.from({ length: size }, (_, site) => (Math.imul((site + salt) ** 2 + 7, 2654435761) >>> 13) % count);

export const STEPS = [0, 1, 10, 100, 500, 1000];

/** `sharesAt(step)` gives every strategy's share. Errors are (place in the game + 1)/128. */
export const seriesFrom = (sharesAt) => ({
  steps: floats(STEPS),
  shares: floats(STEPS.flatMap(sharesAt)),
  errors: floats(STEPS.flatMap((step) => sharesAt(step).map((_, at) => (at + 1) / 128))),
});

export const CORRELATION = {
  runs: 7,
  distances: floats([1, 2, 4]),
  values: floats([0.75, 0.25, -0.125]),
  errors: floats([0.0625, 0.03125, 0.015625]),
};

/** From the sites at each step. */
export const snapshotsFrom = (byStep: Record<number, number[]>, count, width?) => ({
  steps: Object.keys(byStep).map(Number),
  size: Object.values(byStep)[0].length,
  width,
  sites: Object.values(byStep).map((sites) => packed(sites, count)),
});

export const ended = (shares, changes = {}) => ({
  kind: 'evolve',
  shares,
  shareErrors: shares.map((_, at) => (at + 1) / 64),
  extinct: shares.map((share) => Number(share === 0)),
  drifts: shares.map(() => 0),
  samples: 20,
  frozen: 0,
  deterministic: false,
  method: 'runs',
  engine: 2,
  seed: 1,
  trials: 1e6,
  flags: [],
  ...changes,
});

const NEAREST = { interaction: { kind: 'nearest' }, competition: { kind: 'nearest' } };
export const SQUARE = { kind: 'torus', ...NEAREST };
export const RING = { kind: 'ring', ...NEAREST };

export const followed = (count, values = {}, changes = {}) => ({
  structure: SQUARE,
  game: gameOf(count),
  values: { side: [8], mu: [0], 'game.b': [1.5], ...values },
  question: { kind: 'evolve', start: { kind: 'random' }, steps: 1000, measured: 200 },
  method: { kind: 'runs', runs: 20 },
  ...changes,
});

const PATH = [
  [0.75, 0.125, 0.125],
  [0.5, 0.375, 0.125],
  [0.125, 0.75, 0.125],
  [0.125, 0.25, 0.625],
  [0.25, 0.25, 0.5],
  [0.25, 0.375, 0.375],
];

/** One point of three strategies, with everything stored. */
export const cycle = (figure = {}, changes = {}) =>
  filled(
    'Cycle',
    followed(3),
    () =>
      ended([0.25, 0.3125, 0.4375], {
        series: seriesFrom((step) => PATH[STEPS.indexOf(step)]),
        correlation: CORRELATION,
        snapshots: snapshotsFrom({ 0: scrambled(64, 3), 10: scrambled(64, 3, 1), 1000: scrambled(64, 3, 2) }, 3),
        ...changes,
      }),
    figure,
  );

export const TEMPTATIONS = [1, 1.125, 1.25, 1.375, 1.5, 1.625, 1.75, 1.875, 2];

/** The first strategy ends at 2 − b, and at b = 1.875 is still drifting. */
export const sweep = (figure = {}, changesAt = (_b) => ({})) =>
  filled(
    'Sweep',
    followed(2, { 'game.b': TEMPTATIONS }),
    ({ 'game.b': b }) =>
      ended([2 - b, b - 1], {
        series: seriesFrom((step) => (step < 10 ? [0.5, 0.5] : [2 - b, b - 1])),
        snapshots: snapshotsFrom({ 0: scrambled(64, 2), 1000: scrambled(64, 2, 8 * b) }, 2),
        ...(b === 1.875 && { flags: ['drifting'], drifts: [-0.05, 0.05] }),
        ...changesAt(b),
      }),
    figure,
  );
