// The weight of each site's partners that cooperate, from which its payoff follows.
import { transform } from './fourier';
import { interaction } from './neighbours';
import { real, setReal, strategy } from './population';
import { columnOf, columns, fourierSize, scratch, shares, size } from './state';

/** A site's complex number in `scratch`. A torus is laid out with a gap after each row, so that rows do not mix. */
export function slot(site: i32): usize {
  return scratch + (usize(columnOf ? site + (site / columns) * (columns - 1) : site) << 4);
}

export function clearSlots(): void {
  memory.fill(scratch, 0, usize(fourierSize) << 4);
}

export function computeShares(): void {
  const table = interaction();
  if (table.spectrum) {
    clearSlots();
    for (let site = 0; site < size; site++) store<f64>(slot(site), strategy(site));
    transform(table.spectrum);
    for (let site = 0; site < size; site++) setReal(shares, site, load<f64>(slot(site)));
    return;
  }
  for (let site = 0; site < size; site++) {
    let share = 0.0;
    for (let entry = table.first(site), end = table.end(site); entry < end; entry++) {
      share += real(table.weights, entry) * f64(strategy(table.target(site, entry)));
    }
    setReal(shares, site, share);
  }
}

/** After `site` began (+1) or ceased (−1) to cooperate. */
export function updateShares(site: i32, change: f64): void {
  const table = interaction();
  const scale = change * table.strength(site);
  for (let entry = table.first(site), end = table.end(site); entry < end; entry++) {
    const partner = table.target(site, entry);
    let weight = scale * real(table.weights, entry);
    if (table.strengths) weight /= real(table.strengths, partner);
    setReal(shares, partner, real(shares, partner) + weight);
  }
}
