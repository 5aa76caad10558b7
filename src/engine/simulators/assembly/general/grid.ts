// Two strategies on a square lattice with near neighbours, as bits, so that a million sites fit in the processor's cache.
// A band holds eight rows, with a byte for each column. A new one begins every four rows, so one read finds the five by
// five sites around any site: its window. A margin repeats the opposite edges.
import { GRID_MARGIN, WINDOW_MIDDLE } from '../constants';
import { others, real } from '../population';
import { columns, size } from '../state';
import { bandBytes, grid, gridRows, patternPayoffs, rowFinder } from './state';

let patternMask: u64 = 0;
let patternFolder: u64 = 0;
let patternShift: u64 = 0;

/** A pattern has `length` bits. Each bit of a window that is in `mask` goes to its number modulo that length. */
export function setPattern(mask: u64, length: i32): void {
  patternMask = mask;
  patternShift = 64 - length;
  for (let shift = 64 - length; shift >= 0; shift -= length) patternFolder |= u64(1) << u64(shift);
}

export function patternIn(window: u64): i32 {
  return i32(((window & patternMask) * patternFolder) >> patternShift);
}

export function codeIn(window: u64): i32 {
  return (i32(window) >> WINDOW_MIDDLE) & 1;
}

export function rowOfSite(site: i32): i32 {
  return i32((u64(u32(site)) * u64(rowFinder)) >> 32);
}

/** Band 2 begins at row 0. */
function bandAt(row: i32, column: i32): usize {
  return grid + ((row >> 2) + 2) * bandBytes + column;
}

export function windowAddress(row: i32, column: i32): usize {
  return bandAt(row - 2, column);
}

export function windowShift(row: i32): i32 {
  return (row - 2) & 3;
}

export function readWindow(address: usize, shift: i32): u64 {
  return load<u64>(address, GRID_MARGIN - 2) >> u64(u32(shift));
}

export function windowAt(row: i32, column: i32): u64 {
  return readWindow(windowAddress(row, column), windowShift(row));
}

function toggleBits(address: usize, bits: i32): void {
  store<u8>(address, i32(load<u8>(address, GRID_MARGIN)) ^ bits, GRID_MARGIN);
}

/** `times` is 0 or 1. */
export function toggle(row: i32, column: i32, times: i32): void {
  const band = bandAt(row, column);
  const bit = times << (row & 3);
  toggleBits(band, bit);
  toggleBits(band - bandBytes, bit << 4);
}

/** How far a row or column is from its copy in the margin; 0 if it has none. */
function toCopy(coordinate: i32, side: i32): i32 {
  return side * (i32(coordinate < GRID_MARGIN) - i32(coordinate >= side - GRID_MARGIN));
}

/** Toggles the site and its copies in the margin. */
export function toggleSite(site: i32): void {
  const row = rowOfSite(site);
  const column = site - row * columns;
  const down = toCopy(row, gridRows);
  const across = toCopy(column, columns);
  toggle(row, column, 1);
  if (down != 0 && across != 0) {
    toggle(row + down, column, 1);
    toggle(row, column + across, 1);
  }
  toggle(row + down, column + across, i32((down | across) != 0));
}

/** It is quickest if most sites hold `usual`. */
export function fillGrid(usual: i32): void {
  memory.fill(grid, u8(-usual), bandAt(gridRows + GRID_MARGIN, bandBytes) - grid);
  for (let first = 0; first < size; first += 16)
    for (let found = others(first, usual); found != 0; found &= found - 1) toggleSite(first + ctz(found));
}

export function gridPayoff(site: i32): f64 {
  const row = rowOfSite(site);
  return real(patternPayoffs, patternIn(windowAt(row, site - row * columns)));
}
