import type { Frame } from './population';

export const DIAGRAM_COLUMNS = 480;
const KEPT_FRAMES = 4 * DIAGRAM_COLUMNS;

/** Snapshots at even times. Times are in steps. */
export interface Diagram {
  start: number;
  end: number;
  /** Up to the present, which is short of `end` until the diagram has filled. */
  columns: Omit<Frame, 'trials'>[];
  /** Columns before this one repeat snapshots that were taken further apart. */
  sharpFrom: number;
}

type Snapshot = Omit<Frame, 'trials'> & { time: number };

/** The recent past of a watched population. Snapshots are as far apart as the speed of the moment made them. */
export class History {
  /** In trials. */
  time = 0;
  private snapshots: Snapshot[];

  constructor(
    readonly size: number,
    first: Omit<Frame, 'trials'>,
  ) {
    this.snapshots = [{ ...first, time: 0 }];
  }

  /** A frame of no trials replaces the present one. */
  add({ trials, ...state }: Frame): void {
    if (trials === 0) this.snapshots.pop();
    this.time += trials;
    if (this.snapshots.push({ ...state, time: this.time }) <= 2 * KEPT_FRAMES) return;
    // Thinning the older half, not dropping it, leaves a past to show when the speed is raised.
    this.snapshots = this.snapshots.filter((_, index) => index % 2 === 0 || index > KEPT_FRAMES);
  }

  /** The latest stretch of time, with `stride` trials to a column. Each column shows the last snapshot up to its time. */
  diagram(stride: number): Diagram {
    const { snapshots, size } = this;
    const present = Math.ceil(this.time / stride);
    const first = Math.max(0, present - DIAGRAM_COLUMNS + 1);
    const columns: Snapshot[] = [];
    let sharpFrom = 0;
    let index = snapshots.length - 1;
    for (let column = present - first; column >= 0; column--) {
      const time = (first + column) * stride;
      while (snapshots[index].time > time) index--;
      columns.push(snapshots[index]);
      if (time - snapshots[index].time >= stride) sharpFrom ||= column + 1;
    }
    return {
      start: (first * stride) / size,
      end: ((first + DIAGRAM_COLUMNS) * stride) / size,
      columns: columns.reverse(),
      sharpFrom,
    };
  }
}
