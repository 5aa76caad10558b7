import { shifted } from '../neighbours';
import { real } from '../population';
import { below, drawAlias, nextBits } from '../random';
import { partnerRows, rivalRows } from './state';

/**
 * The neighbours of a site in one role, as offsets from it, which follow the record as i32. Sites with the same offsets
 * and weights share a record, so a lattice needs a few: one for its inside, and the rest for its edges.
 */
@unmanaged
export class Row {
  /** A payoff is `factor` times the sum over partners or groups, and `self` times the payoff against one's own kind. */
  factor: f64 = 0;
  self: f64 = 0;
  /** The site's part in D, under proportional imitation. */
  span: f64 = 0;
  /** Its weight when it competes for its own place, as a part of all that compete. */
  ownShare: f64 = 0;
  count: i32 = 0;
  /** The offsets are those of ../neighbours.ts, which one long row of a lattice needs. */
  wraps: i32 = 0;
  /** Raw f64 weights and their alias table; both 0 where all weights are equal. */
  weights: usize = 0;
  alias: usize = 0;
  /** The payoffs of a group of this size. */
  groupTable: usize = 0;
  /** The key of a site with this many partners, if it and they all hold code 0. */
  firstKey: i32 = 0;

  offset(entry: i32): i32 {
    return load<i32>(changetype<usize>(this) + (usize(entry) << 2), offsetof<Row>());
  }

  moved(site: i32, offset: i32): i32 {
    return this.wraps ? shifted(site, offset) : site + offset;
  }

  target(site: i32, entry: i32): i32 {
    return this.moved(site, this.offset(entry));
  }

  weight(entry: i32): f64 {
    return this.weights ? real(this.weights, entry) : 1;
  }

  /** A neighbour of `site`, with probability in proportion to its weight. */
  draw(site: i32): i32 {
    return this.moved(
      site,
      this.alias ? drawAlias(this.alias, this.count) : this.offset(below(nextBits(), this.count)),
    );
  }
}

// The layout of a record in bytes, for the host that writes it.
export const ROW_BYTES = offsetof<Row>();
export const factorInRow = offsetof<Row>('factor');
export const selfInRow = offsetof<Row>('self');
export const spanInRow = offsetof<Row>('span');
export const ownShareInRow = offsetof<Row>('ownShare');
export const countInRow = offsetof<Row>('count');
export const wrapsInRow = offsetof<Row>('wraps');
export const weightsInRow = offsetof<Row>('weights');
export const aliasInRow = offsetof<Row>('alias');
export const groupTableInRow = offsetof<Row>('groupTable');
export const firstKeyInRow = offsetof<Row>('firstKey');

export function partnersOf(site: i32): Row {
  return changetype<Row>(load<usize>(partnerRows + (usize(site) << 2)));
}

export function rivalsOf(site: i32): Row {
  return changetype<Row>(load<usize>(rivalRows + (usize(site) << 2)));
}
