import type { Game, KernelShape, Structure } from '../../engine/experiment/schema';
import type { NetworkFamily, RuleKind } from '../../engine/model/model';
import type { Option } from '../components/option';

export type StructureChoice = 'ring' | 'torus' | NetworkFamily | 'network';

export const STRUCTURES: Option<StructureChoice>[] = [
  { value: 'ring', label: 'Ring', description: 'Sites on a circle, as in the paper.' },
  { value: 'torus', label: 'Torus', description: 'A square grid that wraps round.' },
  { value: 'random-regular', label: 'Random regular network', description: 'Every site has k random neighbours.' },
  { value: 'small-world', label: 'Small-world network', description: 'A ring with some edges moved at random.' },
  { value: 'scale-free', label: 'Scale-free network', description: 'A few hubs, many small sites.' },
  { value: 'star', label: 'Star', description: 'One hub, joined to every other site.' },
  { value: 'complete', label: 'Complete network', description: 'Every site is joined to every other.' },
  { value: 'network', label: 'Your own network', description: 'Imported from a file.' },
];

export const KERNELS: Option<KernelShape['kind']>[] = [
  { value: 'power', label: 'Power law', description: 'Falls as a power of the distance r.' },
  { value: 'exponential', label: 'Exponential', description: 'Falls as exp(−r/σ).' },
  { value: 'gaussian', label: 'Gaussian', description: 'Falls as exp(−r²/2σ²).' },
  { value: 'nearest', label: 'Nearest neighbours', description: 'The k nearest count alike.' },
  { value: 'table', label: 'Table', description: 'Your own weight at each distance.' },
];

export const GAMES: Option<Game['kind']>[] = [
  { value: 'donation', label: 'Donation game', description: 'R = 1 − c, S = −c, T = 1, P = 0' },
  { value: 'snowdrift', label: 'Snowdrift', description: 'R = 1 − c/2, S = 1 − c, T = 1, P = 0' },
  { value: 'stag-hunt', label: 'Stag hunt', description: 'R = 1 − c, S = −c, T = 0, P = 0' },
  { value: 'matrix', label: 'Any 2×2 game', description: 'You give R, S, T and P.' },
];

export const RULES: Option<RuleKind>[] = [
  { value: 'death-birth', label: 'Death-birth', description: 'A player dies, and others compete for its site.' },
  { value: 'birth-death', label: 'Birth-death', description: 'A fit player breeds and replaces a neighbour.' },
  { value: 'imitation', label: 'Imitation', description: 'As death-birth, but the player competes too.' },
  {
    value: 'pairwise',
    label: 'Pairwise comparison',
    description: 'A player may copy a neighbour, likelier if it is fitter.',
  },
];

export function labelOf<Value>(options: Option<Value>[], chosen: Value): string {
  return options.find(({ value }) => value === chosen)?.label ?? '';
}

export function choiceOf(structure: Structure): StructureChoice {
  return structure.kind === 'generated' ? structure.family : structure.kind;
}

/** "Ring · Donation game · Death-birth". */
export function summaryOf(structure: Structure, game: Game, rules: RuleKind[]): string {
  const ruleLabels = rules.map((rule) => labelOf(RULES, rule)).join(', ');
  return [labelOf(STRUCTURES, choiceOf(structure)), labelOf(GAMES, game.kind), ruleLabels].join(' · ');
}
