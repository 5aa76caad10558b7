// Any rule, game and structure at any selection strength. Payoffs are cached, and fitness is only ever taken relative
// to the fittest competitor, so nothing overflows.
import { BIRTH_DEATH, IMITATION, PAIRWISE } from './constants';
import { competition } from './neighbours';
import { anySite, logFitness, real, strategy } from './population';
import { uniform } from './random';
import { computeShares, updateShares } from './shares';
import { rule, selfWeights, sites, size } from './state';

/** The greatest log fitness in the population, under birth-death. */
let fittest: f64 = 0;

function findFittest(): void {
  if (rule != BIRTH_DEATH) return;
  fittest = -Infinity;
  for (let site = 0; site < size; site++) fittest = Math.max(fittest, logFitness(site));
}

export function prepareDirect(): void {
  computeShares();
  findFittest();
}

/** The strategy that wins the site under death-birth or imitation. */
function winner(site: i32): i32 {
  const table = competition();
  const first = table.first(site);
  const end = table.end(site);
  const competesToo = rule == IMITATION;
  let best = competesToo ? logFitness(site) : -Infinity;
  let kinds = competesToo ? 1 << strategy(site) : 0;
  for (let entry = first; entry < end; entry++) {
    const other = table.target(site, entry);
    kinds |= 1 << strategy(other);
    best = Math.max(best, logFitness(other));
  }
  if (kinds != 3) return kinds >> 1;
  let total = competesToo ? real(selfWeights, site) * Math.exp(logFitness(site) - best) : 0;
  let cooperating = total * f64(strategy(site));
  for (let entry = first; entry < end; entry++) {
    const other = table.target(site, entry);
    const weight = real(table.weights, entry) * Math.exp(logFitness(other) - best);
    total += weight;
    cooperating += weight * f64(strategy(other));
  }
  return i32(uniform() * total < cooperating);
}

export function directTrial(mutates: i32): i32 {
  let site = anySite();
  let next = strategy(site);
  if (rule == BIRTH_DEATH) {
    while (uniform() > Math.exp(logFitness(site) - fittest)) site = anySite();
    next = strategy(site);
    site = competition().draw(site);
  } else if (rule == PAIRWISE) {
    const model = competition().draw(site);
    if (strategy(model) != next) next ^= i32(uniform() * (1 + Math.exp(logFitness(site) - logFitness(model))) < 1);
  } else next = winner(site);

  const change = (next ^ mutates) - strategy(site);
  if (change) {
    store<u8>(sites + site, u8(next ^ mutates));
    updateShares(site, change);
    findFittest();
  }
  return change;
}
