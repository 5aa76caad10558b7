// Trials in O(1), with no payoff ever summed. A proposed parent is accepted with probability f/f_max, which is the
// chance that none of a Poisson number of its partners, drawn by weight, vetoes it.
import { BIRTH_DEATH, IMITATION, PAIRWISE } from './constants';
import { competition, interaction } from './neighbours';
import { anySite, real, setReal, strategy } from './population';
import { nextBits, uniform } from './random';
import { logPunishment, logReward, logSucker, logTemptation, rule, selfWeights, sites } from './state';

/** The chance of a veto: four f64, placed by `meeting`. */
const vetoes = memory.data(32, 8);
/** The chance that the Poisson number of partners is 0. */
export let noPartners: f64 = 1;

function meeting(own: i32, partner: i32): i32 {
  return 2 * own + partner;
}

export function prepareThinning(): void {
  const least = Math.min(Math.min(logReward, logSucker), Math.min(logTemptation, logPunishment));
  noPartners = Math.exp(least);
  if (least == 0) return;
  setReal(vetoes, meeting(0, 0), logPunishment / least);
  setReal(vetoes, meeting(0, 1), logTemptation / least);
  setReal(vetoes, meeting(1, 0), logSucker / least);
  setReal(vetoes, meeting(1, 1), logReward / least);
}

/** `product` is uniform: partners come until a running product of uniform numbers falls below e^(−rate). */
export function accepts(parent: i32, product: f64): bool {
  while (product >= noPartners) {
    if (uniform() < real(vetoes, meeting(strategy(parent), strategy(interaction().draw(parent))))) return false;
    product *= uniform();
  }
  return true;
}

function fairCoin(): bool {
  return i64(nextBits()) < 0;
}

/** Under imitation the others' weights sum to 1, and the site's own comes on top. */
function proposesItself(site: i32): bool {
  return uniform() * (1 + real(selfWeights, site)) > 1;
}

function isAccepted(parent: i32): bool {
  const product = uniform();
  return product < noPartners || accepts(parent, product);
}

/** The site whose strategy `site` takes, under death-birth, imitation or pairwise comparison. */
export function winner(site: i32): i32 {
  const model = rule == PAIRWISE ? competition().draw(site) : site;
  if (rule == PAIRWISE && strategy(model) == strategy(site)) return site;
  let parent: i32;
  do {
    if (rule == PAIRWISE) parent = select(site, model, fairCoin());
    else if (rule == IMITATION && proposesItself(site)) parent = site;
    else parent = competition().draw(site);
  } while (!isAccepted(parent));
  return parent;
}

export function thinningTrial(mutates: i32): i32 {
  let site = anySite();
  let parent = site;
  if (rule == BIRTH_DEATH) {
    while (!isAccepted(parent)) parent = anySite();
    site = competition().draw(parent);
  } else parent = winner(site);
  const next = strategy(parent) ^ mutates;
  const change = next - strategy(site);
  store<u8>(sites + site, u8(next));
  return change;
}

/** In a uniform population only the site matters, so a mutant appears without a search for its parent. */
export function mutateUniform(): i32 {
  const site = rule == BIRTH_DEATH ? competition().draw(anySite()) : anySite();
  store<u8>(sites + site, u8(strategy(site) ^ 1));
  return 2 * strategy(site) - 1;
}
