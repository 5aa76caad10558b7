const [RIGHT, DOWN, LEFT, UP] = [0, 1, 2, 3];

/**
 * Adds to the path the outline of the cells that are not 0, in units of a cell, with a point only at each corner.
 * Every edge has the inside on its right, so holes stay open under the usual rule of filling.
 */
export function traceOutline(
  path: Pick<CanvasPath, 'moveTo' | 'lineTo' | 'closePath'>,
  cells: Uint8Array,
  columns: number,
): void {
  const stride = columns + 1;
  /** For each corner of the grid, a bit for each direction in which an edge leaves it. */
  const edges = new Uint8Array(stride * (cells.length / columns + 1));
  for (let cell = 0; cell < cells.length; cell++) {
    if (!cells[cell]) continue;
    const [column, corner] = [cell % columns, cell + Math.floor(cell / columns)];
    if (!cells[cell - columns]) edges[corner] |= 1 << RIGHT;
    if (column === columns - 1 || !cells[cell + 1]) edges[corner + 1] |= 1 << DOWN;
    if (!cells[cell + columns]) edges[corner + stride + 1] |= 1 << LEFT;
    if (column === 0 || !cells[cell - 1]) edges[corner + stride] |= 1 << UP;
  }
  const moves = [1, stride, -1, -stride];
  for (let start = 0; start < edges.length; start++) {
    if (!edges[start]) continue;
    path.moveTo(start % stride, Math.floor(start / stride));
    for (let corner = start, last = -1; edges[corner];) {
      const direction = 31 - Math.clz32(edges[corner]);
      if (last >= 0 && direction !== last) path.lineTo(corner % stride, Math.floor(corner / stride));
      edges[corner] ^= 1 << direction;
      corner += moves[(last = direction)];
    }
    path.closePath();
  }
}
