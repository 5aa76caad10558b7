// Control variates: the expected change in one step of several functions of the configuration. In the stationary
// state each has mean zero, whatever the rule, game and structure.
import { BIRTH_DEATH, IMITATION, PAIRWISE } from './constants';
import { transform } from './fourier';
import { competition, interaction, wrapped } from './neighbours';
import { logFitness, real, setReal, strategy } from './population';
import { clearSlots, computeShares, slot } from './shares';
import { mu, observation, rule, scratch, selfWeights, shares, siteValues, size } from './state';

/** Under pairwise comparison the sum over models is no convolution: its non-neutral part is sampled this often. */
const SAMPLED_MODELS = 8;

let meanFitness: f64 = 0;
/** Set by `opposition`: how often the site is the one updated, in a step. */
let updates: f64 = 1;

/** Leaves in `scratch` either each site's fitness, or the sums over its cooperating and defecting competitors. */
function prepareCompetition(): void {
  const spectrum = competition().spectrum;
  let total = 0.0;
  if (spectrum) clearSlots();
  for (let site = 0; site < size; site++) {
    const fitness = Math.exp(logFitness(site));
    total += fitness;
    if (spectrum) store<f64>(slot(site) + (strategy(site) << 3), rule == PAIRWISE ? 1 : fitness);
    else setReal(scratch, site, fitness);
  }
  if (spectrum) transform(spectrum);
  meanFitness = total / f64(size);
}

function sampledPreference(site: i32): f64 {
  let sum = 0.0;
  for (let draw = 0; draw < SAMPLED_MODELS; draw++) {
    const model = competition().draw(site);
    if (strategy(model) != strategy(site)) sum += 1 / (1 + Math.exp(logFitness(site) - logFitness(model))) - 0.5;
  }
  return sum / SAMPLED_MODELS;
}

/** How often, in a step, the site would take the other strategy if there were no mutation. */
function opposition(site: i32): f64 {
  const table = competition();
  const own = strategy(site);
  let alike = 0.0;
  let unlike = 0.0;
  if (table.spectrum) {
    const sums = slot(site);
    alike = load<f64>(sums + (own << 3));
    unlike = load<f64>(sums + ((own ^ 1) << 3));
    if (rule == PAIRWISE) return unlike / 2 + sampledPreference(site);
  } else {
    for (let entry = table.first(site), end = table.end(site); entry < end; entry++) {
      const other = table.target(site, entry);
      let weight = real(table.weights, entry) * real(scratch, other);
      if (rule == PAIRWISE) weight /= real(scratch, other) + real(scratch, site);
      else if (rule == BIRTH_DEATH) weight *= table.strength(site) / table.strength(other);
      const against = weight * f64(strategy(other) ^ own);
      unlike += against;
      alike += weight - against;
    }
    if (rule == PAIRWISE) return unlike;
  }
  if (rule == BIRTH_DEATH) {
    updates = (alike + unlike) / meanFitness;
    return unlike / meanFitness;
  }
  if (rule == IMITATION) alike += real(selfWeights, site) * Math.exp(logFitness(site));
  return unlike / (alike + unlike);
}

/**
 * Writes the expected change of x, X, X², X³, H, XH, W and XW. X is abundance weighted by reproductive value, less ½;
 * H is the weight of games between unlike players; W counts unlike sites with consecutive numbers.
 */
export function observe(): void {
  computeShares();
  prepareCompetition();
  const perSite = 1 / f64(size);
  let weighted = -0.5;
  let mixed = 0.0;
  let wallShare = 0.0;
  let plain = 0.0;
  let first = 0.0;
  let second = 0.0;
  let third = 0.0;
  let mixing = 0.0;
  let mixingCross = 0.0;
  let walling = 0.0;
  let wallingCross = 0.0;
  let before = strategy(size - 1);
  for (let site = 0; site < size; site++) {
    const own = f64(strategy(site));
    const value = siteValues ? real(siteValues, site) : perSite;
    const strength = interaction().strength(site) * perSite;
    const share = real(shares, site);
    const beside = 0.5 * f64(before + strategy(wrapped(site + 1)));
    before = strategy(site);
    weighted += own * value;
    mixed += own * strength * (1 - share);
    wallShare += own * perSite * (1 - beside);

    const opposed = opposition(site);
    const flips = mu * updates + (1 - 2 * mu) * opposed;
    const signed = flips * (1 - 2 * own);
    plain += signed * perSite;
    first += signed * value;
    second += flips * value * value;
    third += signed * value * value * value;
    mixing += signed * strength * (1 - 2 * share);
    mixingCross += flips * value * strength * (1 - 2 * share);
    walling += signed * perSite * (1 - 2 * beside);
    wallingCross += flips * value * perSite * (1 - 2 * beside);
  }
  setReal(observation, 0, first);
  setReal(observation, 1, plain);
  setReal(observation, 2, 2 * weighted * first + second);
  setReal(observation, 3, 3 * weighted * (weighted * first + second) + third);
  setReal(observation, 4, mixing);
  setReal(observation, 5, weighted * mixing + mixed * first + mixingCross);
  setReal(observation, 6, walling);
  setReal(observation, 7, weighted * walling + wallShare * first + wallingCross);
}
