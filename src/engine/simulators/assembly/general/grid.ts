// Two strategies on a square lattice with near neighbours. Each site has a cell: a byte with its own code and those of the
// two sites above and the two below. So one read finds the five by five sites around any site: its window. A margin
// repeats the opposite edges.
import { GRID_MARGIN, WINDOW_MIDDLE } from '../constants';
import { others, real } from '../population';
import { columns, size } from '../state';
import { cellRowFinder, grid, gridPitch, gridRows, inGroups, patternPayoffs, rowFinder } from './state';

const OWN_BIT = WINDOW_MIDDLE & 7;
const ALL_CODES = 0x1f;
/** Marks a site that has a copy in the margin, or a neighbour with one. */
const NEAR_EDGE = 0x80;

let patternMask: u64 = 0;
let patternFolder: u64 = 0;
let patternShift: u64 = 0;

/** A pattern has `length` bits. Each bit of a window that is in `mask` goes to its number modulo that length. */
export function setPattern(mask: u64, length: i32): void {
  patternMask = mask;
  patternShift = 64 - length;
  for (let shift = 64 - length; shift >= 0; shift -= length) patternFolder |= u64(1) << u64(shift);
}

function rowOf(place: i32, finder: u32): i32 {
  return i32((u64(u32(place)) * u64(finder)) >> 32);
}

/** A cell is known by the address of its window, which begins two cells before it. */
export function cellOf(site: i32): usize {
  return grid + site + 2 * GRID_MARGIN * rowOf(site, rowFinder);
}

/** Not for a cell of the margin. */
export function siteIn(cell: usize): i32 {
  const place = i32(cell - grid);
  return place - 2 * GRID_MARGIN * rowOf(place, cellRowFinder);
}

function bitsIn(cell: usize): i32 {
  return load<u8>(cell, 2);
}

export function codeIn(cell: usize): i32 {
  return (bitsIn(cell) >> OWN_BIT) & 1;
}

export function isNearEdge(cell: usize): bool {
  return bitsIn(cell) >= NEAR_EDGE;
}

export function patternAt(cell: usize): i32 {
  return i32(((load<u64>(cell) & patternMask) * patternFolder) >> patternShift);
}

function toggleBit(cell: usize, bit: i32): void {
  store<u8>(cell, bitsIn(cell) ^ bit, 2);
}

/** `times` is 0 or 1. Only a game in groups looks two rows away. */
export function toggle(cell: usize, times: i32 = 1): void {
  const pitch = gridPitch;
  toggleBit(cell, times << OWN_BIT);
  toggleBit(cell - pitch, times << (OWN_BIT + 1));
  toggleBit(cell + pitch, times << (OWN_BIT - 1));
  if (!inGroups) return;
  toggleBit(cell - 2 * pitch, times << (OWN_BIT + 2));
  toggleBit(cell + 2 * pitch, times << (OWN_BIT - 2));
}

/** How far a row or column is from its copy in the margin; 0 if it has none. */
function toCopy(coordinate: i32, side: i32): i32 {
  return side * (i32(coordinate < GRID_MARGIN) - i32(coordinate >= side - GRID_MARGIN));
}

/** Toggles the site and its copies in the margin. */
export function toggleSite(site: i32): void {
  const row = rowOf(site, rowFinder);
  const cell = cellOf(site);
  const down = toCopy(row, gridRows) * gridPitch;
  const across = toCopy(site - row * columns, columns);
  toggle(cell);
  if (down != 0 && across != 0) {
    toggle(cell + down);
    toggle(cell + across);
  }
  if ((down | across) != 0) toggle(cell + down + across);
}

function markEdges(): void {
  for (let row = 0; row < gridRows; row++) {
    const isEdge = row <= GRID_MARGIN || row >= gridRows - 1 - GRID_MARGIN;
    for (let column = 0; column < columns; column++) {
      toggleBit(grid + row * gridPitch + column, NEAR_EDGE);
      if (!isEdge && column == GRID_MARGIN) column = columns - 2 - GRID_MARGIN;
    }
  }
}

/** It is quickest if most sites hold `usual`. */
export function fillGrid(usual: i32): void {
  const first = grid + 2 - GRID_MARGIN * (gridPitch + 1);
  memory.fill(first, u8(usual * ALL_CODES), (gridRows + 2 * GRID_MARGIN) * gridPitch);
  markEdges();
  for (let site = 0; site < size; site += 16)
    for (let found = others(site, usual); found != 0; found &= found - 1) toggleSite(site + ctz(found));
}

export function gridPayoff(site: i32): f64 {
  return real(patternPayoffs, patternAt(cellOf(site)));
}
