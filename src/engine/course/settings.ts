import type { Parameter } from '../experiment/parameters';

/** Series store their steps as 32-bit floats, which are exact up to here. */
const MOST_STEPS = 1e7;
export const MOST_SNAPSHOTS = 8;

const steps = { symbol: 'steps', min: 1, max: MOST_STEPS, whole: true } as const;

/** The numbers of a run from a start. */
export const COURSE = {
  steps: { ...steps, label: 'Steps in a run', initial: 1000, help: 'In one step each site has one trial, on average.' },
  measured: {
    ...steps,
    label: 'Measured steps',
    initial: 200,
    help: 'Shares are averaged over this many steps at the end of each run.',
  },
  snapshot: {
    ...steps,
    label: 'Snapshot step',
    min: 0,
    initial: 0,
    help: `The first run is pictured after each of these steps, at most ${MOST_SNAPSHOTS}. Step 0 is the start.`,
  },
  share: { label: 'Starting share', symbol: 'x', min: 0, max: 1, initial: 0.5, help: 'The chance that a site has it.' },
  width: { label: 'Width', symbol: 'sites', min: 1, max: 1e6, whole: true, initial: 10, help: 'In sites, or cells.' },
} satisfies Record<string, Parameter>;

/** A fifth of the run, as the defaults are. */
export function usualMeasured(steps: number): number {
  return Math.ceil((steps * COURSE.measured.initial) / COURSE.steps.initial);
}
