import { infinityAsText } from '../../engine/experiment/schema';

export type Direction = 'undo' | 'redo';

const MOST_STEPS = 200;

const textOf = (value: unknown): string => JSON.stringify(value, infinityAsText);

/** Earlier and undone states of a value that is replaced, never altered. The value itself is kept elsewhere. */
export class EditHistory<Value> {
  private states: Record<Direction, Value[]> = { undo: [], redo: [] };
  private lastGroup: unknown;

  /** Edits in a row with the same `group` are one step. */
  record(before: Value, group?: unknown): void {
    if (group !== undefined && group === this.lastGroup) return;
    this.lastGroup = group;
    this.states = { undo: [...this.states.undo, before].slice(-MOST_STEPS), redo: [] };
  }

  can(direction: Direction, present: Value): boolean {
    return this.nextIndex(direction, present) >= 0;
  }

  /** The state to go to, or the present one if there is none. */
  step(direction: Direction, present: Value): Value {
    const index = this.nextIndex(direction, present);
    if (index < 0) return present;
    const { [direction]: from, [direction === 'undo' ? 'redo' : 'undo']: other } = this.states;
    const [shorter, longer] = [from.slice(0, index), [...other, present]];
    this.states = direction === 'undo' ? { undo: shorter, redo: longer } : { undo: longer, redo: shorter };
    this.lastGroup = undefined;
    return from[index];
  }

  /** Passes over states that are the same as the present, which would look like a key that did nothing. */
  private nextIndex(direction: Direction, present: Value): number {
    const text = textOf(present);
    return this.states[direction].findLastIndex((state) => textOf(state) !== text);
  }
}
