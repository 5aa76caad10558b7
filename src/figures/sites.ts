import { mix } from './palette';

/** Where sites are drawn, in a square from −1 to 1. */
export interface Picture {
  kind: 'ring' | 'grid' | 'network';
  x: Float32Array;
  y: Float32Array;
  /** Pairs of sites: all the edges of a network, or an even sample of a large one's. */
  edges: Int32Array;
  /** For a network, each site's size against the usual one. */
  scale?: Float32Array;
  /** Of every site, for a lattice that is drawn as a network. */
  radius?: number;
}

/** A picture fitted to a canvas, in CSS pixels. */
export interface Placed {
  picture: Picture;
  xOf: (site: number) => number;
  yOf: (site: number) => number;
  /** Half the width of a usual site. */
  radius: number;
  /** The distance from the centre to the picture's edge. */
  reach: number;
  centre: [x: number, y: number];
  /** The sites of a grid are tiles with gaps between them, not a solid sheet. */
  tiled: boolean;
  /** Discs are four curves each. Skia writes an arc into an SVG file as 32. */
  forFile?: boolean;
}

const SHADES = 16;
/** Of the Bézier curve closest to a quarter circle: 4(√2 − 1)/3. */
const BULGE = 0.5523;
/** A ring with more sites is a band of segments, not a string of beads. */
const MOST_BEADS = 64;

export function place(picture: Picture, { width, height }: { width: number; height: number }): Placed {
  const { kind, x, y } = picture;
  const half = Math.max(8, Math.min(width, height) / 2 - 4);
  const size = x.length;
  const radius = {
    ring: size > MOST_BEADS ? 0.1 * half : Math.min(0.14 * half, (2.7 * half) / (size + 3)),
    grid: half / Math.sqrt(size),
    network: picture.radius
      ? (picture.radius * half) / (1 + 1.5 * picture.radius)
      : Math.max(0.8, Math.min(0.07, 0.37 / Math.sqrt(size)) * half),
  }[kind];
  const reach = half - { ring: 1, grid: 0, network: 1.5 }[kind] * radius;
  const centre: Placed['centre'] = [width / 2, height / 2];
  return {
    picture,
    radius,
    reach,
    centre,
    tiled: radius > 3,
    xOf: (site) => centre[0] + reach * x[site],
    yOf: (site) => centre[1] + reach * y[site],
  };
}

export function siteAt({ picture, xOf, yOf, radius }: Placed, x: number, y: number): number | undefined {
  let nearest: number | undefined;
  let least = Math.max(14, 1.5 * radius);
  for (let site = 0; site < picture.x.length; site++) {
    const distance = Math.hypot(xOf(site) - x, yOf(site) - y);
    if (distance < least) [nearest, least] = [site, distance];
  }
  return nearest;
}

/** Adds the outline of a site to the current path; on a crowded ring or grid, of `count` sites in a row. */
export function traceSite(context: CanvasPath, placed: Placed, site: number, count: number = 1): void {
  const { picture, radius, reach, centre, tiled } = placed;
  const [x, y, size] = [placed.xOf(site), placed.yOf(site), picture.x.length];
  if (picture.kind === 'grid') {
    const gap = tiled ? Math.min(1, radius / 8) : -0.2;
    const side = 2 * (radius - gap);
    context.roundRect(x - side / 2, y - side / 2, side + 2 * radius * (count - 1), side, tiled ? radius / 3 : 0);
  } else if (picture.kind === 'ring' && size > MOST_BEADS) {
    const pitch = (2 * Math.PI) / size;
    const gap = pitch * reach > 4 ? 0.4 / reach : 0;
    const [from, to] = [(site - 0.5) * pitch + gap - Math.PI / 2, (site + count - 0.5) * pitch - gap - Math.PI / 2];
    context.moveTo(centre[0] + (reach + radius) * Math.cos(from), centre[1] + (reach + radius) * Math.sin(from));
    context.arc(...centre, reach + radius, from, to);
    context.arc(...centre, reach - radius, to, from, true);
    context.closePath();
  } else {
    const own = radius * (picture.scale?.[site] ?? 1);
    context.moveTo(x + own, y);
    if (!placed.forFile) return context.arc(x, y, own, 0, 2 * Math.PI);
    for (let quarter = 0, [dx, dy] = [own, 0]; quarter < 4; quarter++, [dx, dy] = [-dy, dx])
      context.bezierCurveTo(
        x + dx - BULGE * dy,
        y + dy + BULGE * dx,
        x - dy + BULGE * dx,
        y + dx + BULGE * dy,
        x - dy,
        y + dx,
      );
  }
}

export function drawEdges(
  context: CanvasRenderingContext2D,
  { picture, xOf, yOf, centre, reach }: Placed,
  colour: string,
): void {
  const { edges, kind } = picture;
  context.save();
  context.strokeStyle = colour;
  context.globalAlpha = picture.radius ? 1 : Math.min(1, 20 / Math.sqrt(edges.length), 1000 / picture.x.length);
  if (kind === 'ring' && picture.x.length <= MOST_BEADS) {
    context.beginPath();
    context.arc(...centre, reach, 0, 2 * Math.PI);
    context.stroke();
  }
  // One path of thousands of crossing lines is far slower to fill than as many paths of one.
  for (let end = 0; end < edges.length; end += 2) {
    context.beginPath();
    context.moveTo(xOf(edges[end]), yOf(edges[end]));
    context.lineTo(xOf(edges[end + 1]), yOf(edges[end + 1]));
    context.stroke();
  }
  context.restore();
}

/** Colours each site between `low` at level 0 and `high` at level 1. */
export function drawSites(
  context: CanvasRenderingContext2D,
  placed: Placed,
  levels: ArrayLike<number>,
  low: string,
  high: string,
): void {
  const colours = Array.from({ length: SHADES + 1 }, (_, shade) => mix(low, high, shade / SHADES));
  drawKinds(context, placed, colours, (site) => Math.round(levels[site] * SHADES));
}

/** Gives each site the colour at its `shadeOf`. */
export function drawKinds(
  context: CanvasRenderingContext2D,
  placed: Placed,
  colours: string[],
  shadeOf: (site: number) => number,
): void {
  const { picture, radius, reach } = placed;
  const size = picture.x.length;
  // Sites too small to tell apart are drawn in runs, which is faster and leaves no seams.
  const rowLength = {
    ring: size > 1.6 * reach && size > MOST_BEADS ? size : 1,
    grid: placed.tiled ? 1 : Math.sqrt(size),
    network: 1,
  }[picture.kind];
  let last = -1;
  for (let site = 0, count: number; site < size; site += count) {
    const shade = shadeOf(site);
    for (count = 1; (site + count) % rowLength !== 0 && shadeOf(site + count) === shade;) count++;
    if (shade !== last) context.fillStyle = colours[(last = shade)];
    if (picture.kind === 'network' && radius < 1.5) {
      context.fillRect(placed.xOf(site) - radius, placed.yOf(site) - radius, 2 * radius, 2 * radius);
      continue;
    }
    context.beginPath();
    traceSite(context, placed, site, count);
    context.fill();
  }
}

/** A structure without its players: a network's edges and sites, or a kernel's weights as seen from `focus`. */
export function drawStructure(
  context: CanvasRenderingContext2D,
  placed: Placed,
  { levels, focus }: { levels?: ArrayLike<number>; focus?: number },
  colours: Record<'edge' | 'faint' | 'strong' | 'focus', string>,
): void {
  const { picture } = placed;
  if (picture.kind === 'network') drawEdges(context, placed, colours.edge);
  drawSites(context, placed, levels ?? picture.x.map(() => 1), colours.faint, colours.strong);
  if (focus === undefined) return;
  context.fillStyle = colours.focus;
  context.beginPath();
  traceSite(context, placed, focus);
  context.fill();
}
