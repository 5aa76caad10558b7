// A plate is a panel without axes, which Chart.js has no part in.
import type { Population } from '../../engine/model/model';
import type { Styled } from '../description';

export interface Tile {
  title: string;
  population: Population;
  /** If only the centre of a ring or a square lattice is stored: its sites along each axis. */
  width?: number;
  /** The strategy of each site, by its place in the game. */
  sites: Uint8Array;
}

export interface Snapshots {
  kind: 'snapshots';
  colours: string[];
  /** Several rows have the same titles on their tiles. */
  rows: { title: string; tiles: Tile[] }[];
}

/** Each list of shares is by strategy. */
export interface Path {
  style: Styled;
  /** From the start on. */
  shares: number[][];
  end: number[];
  errors: number[];
}

export interface Triangle {
  kind: 'triangle';
  /** The names at the left, the right and the top. */
  corners: string[];
  paths: Path[];
}

export type Plate = Snapshots | Triangle;
