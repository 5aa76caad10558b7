import { ALIAS_BYTES } from './constants';
import { real } from './population';
import { drawAlias } from './random';
import { columnOf, columns, competitionTable, interactionTable, size } from './state';

/** One role's weights. On a lattice all sites share one row, whose targets are offsets. */
@unmanaged
export class Neighbours {
  /** 0 on a lattice. */
  starts: usize = 0;
  /** The entries of the shared row. */
  count: i32 = 0;
  targets: usize = 0;
  weights: usize = 0;
  alias: usize = 0;
  /** Weighted degrees; 0 on a lattice. */
  strengths: usize = 0;
  /** The row's transform, where sums over neighbours are taken by FFT. */
  spectrum: usize = 0;

  first(site: i32): i32 {
    return this.starts ? load<i32>(this.starts + (usize(site) << 2)) : 0;
  }

  end(site: i32): i32 {
    return this.starts ? load<i32>(this.starts + (usize(site) << 2), 4) : this.count;
  }

  target(site: i32, entry: i32): i32 {
    const target = load<i32>(this.targets + (usize(entry) << 2));
    return this.starts ? target : shifted(site, target);
  }

  strength(site: i32): f64 {
    return this.strengths ? real(this.strengths, site) : 1;
  }

  /** A neighbour of `site`, with probability equal to its weight. */
  draw(site: i32): i32 {
    const first = this.first(site);
    const target = drawAlias(this.alias + usize(first) * ALIAS_BYTES, this.end(site) - first);
    return this.starts ? target : shifted(site, target);
  }
}

// The layout of a record in bytes, for the host that writes it.
export const NEIGHBOURS_BYTES = offsetof<Neighbours>();
export const startsField = offsetof<Neighbours>('starts');
export const countField = offsetof<Neighbours>('count');
export const targetsField = offsetof<Neighbours>('targets');
export const weightsField = offsetof<Neighbours>('weights');
export const aliasField = offsetof<Neighbours>('alias');
export const strengthsField = offsetof<Neighbours>('strengths');
export const spectrumField = offsetof<Neighbours>('spectrum');

export function interaction(): Neighbours {
  return changetype<Neighbours>(interactionTable);
}

export function competition(): Neighbours {
  return changetype<Neighbours>(competitionTable);
}

export function wrapped(site: i32): i32 {
  return select(site - size, site, site >= size);
}

export function shifted(site: i32, offset: i32): i32 {
  let target = site + offset;
  if (columnOf) {
    const column = i32(load<u16>(columnOf + (usize(site) << 1))) + i32(load<u16>(columnOf + (usize(offset) << 1)));
    target -= select(columns, 0, column >= columns);
  }
  return wrapped(target);
}
