import { InputError } from '../errors';
import { boundedWeights, checkBounded } from '../model/bounded';
import { generatorProblem } from '../model/generators';
import type { Kernel, Network } from '../model/model';
import { isConnected, latticeWeights, networkWeights } from '../model/weights';
import { generatorOf, kernelLatticeOf, type GeneratorName } from '../structures';
import { kernelOf, kernelParameter, ROLES, type Role } from '../structures/kernels';
import { edgeKindOf, noEnsembleText } from '../structures/stored';
import type { KernelLattice } from '../structures/structure';
import { isAboutFixation } from './design';
import { MAX_POINTS } from './parameters';
import { curvesOf } from './plan';
import type { Design, KernelShape } from './schema';
import type { Networks } from './task';

export interface Problem {
  /** Where in the design: ['values', 'mu', 0], ['method', 'kind']. */
  path: (string | number)[];
  message: string;
  /** The message for a reader who is looking at its place, such as a cell of the game. */
  brief?: string;
}

const DISCONNECTED =
  'Competition splits this population into separate parts, so one mutant can never take over. Join the parts, or ask for abundance instead.';
/** Sites looked at for one kernel, so that a form can check as the user types. A task refuses whatever is left. */
const BUDGET = 2_000_000;

function refusal(attempt: () => string | undefined): string | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

function kernelProblem(design: Design, lattice: KernelLattice, role: Role, shape: KernelShape): Problem | undefined {
  if (shape.kind !== 'nearest' && shape.kind !== 'table') return undefined;
  const id = kernelParameter(role, shape);
  const kernels: Kernel[] =
    shape.kind === 'table' ? [shape] : ((id && design.values[id]) ?? []).map((count) => ({ kind: 'nearest', count }));
  const mustConnect = role === 'competition' && isAboutFixation(design.question);
  const sizes = (design.values[lattice.extent] ?? []).toSorted((a, b) => a - b);
  const isRing = sizes.every((size) => lattice.rows(size) === 1);
  let budget = BUDGET;
  for (const kernel of kernels) {
    if (kernel.kind === 'table' && kernel.weights[0] > 0) continue;
    // Any lattice that is wider than the neighbourhood behaves like the smallest such one.
    const enough =
      kernel.kind === 'nearest' ? Math.ceil(isRing ? kernel.count : 2 * Math.sqrt(kernel.count)) + 3 : Infinity;
    for (const size of sizes) {
      const columns = Math.min(size, enough);
      const rows = lattice.rows(columns);
      const message = refusal(() => {
        const weights = latticeWeights(rows, columns, kernel);
        const affordable = isRing || rows * columns * rows * columns < budget;
        return mustConnect && affordable && !isConnected(weights) ? DISCONNECTED : undefined;
      });
      if (message) return { path: id ? ['values', id] : ['structure', role, 'weights'], message };
      budget -= rows * columns;
      if (budget < 0) return undefined;
      if (size >= enough) break;
    }
  }
  return undefined;
}

/** Only a table without weight on the nearest can leave sites alone or apart, so only that is built. */
function boundedKernelProblem(design: Design, role: Role, shape: KernelShape): Problem | undefined {
  const id = kernelParameter(role, shape);
  const mustConnect = role === 'competition' && isAboutFixation(design.question);
  const seen = new Set<string>();
  let budget = BUDGET;
  for (const { values } of curvesOf(design)) {
    const { side } = values;
    if (side === undefined || (id && values[id] === undefined) || (budget -= 10) < 0) return undefined;
    const name = `${side} ${id && values[id]}`;
    if (seen.has(name)) continue;
    seen.add(name);
    const kernel = kernelOf(role, shape, values);
    const hasGap = kernel.kind === 'table' && kernel.weights[0] === 0 && (budget -= side * side) > 0;
    const message = refusal(() => {
      checkBounded(side, kernel);
      if (!hasGap) return undefined;
      return isConnected(boundedWeights(side, kernel)) || !mustConnect ? undefined : DISCONNECTED;
    });
    if (message) return { path: id ? ['values', id] : ['structure', role, 'weights'], message };
    budget -= 100 * side;
  }
  return undefined;
}

function generatorProblems({ values }: Design, generator: GeneratorName): Problem[] {
  const { extent, sites, parameters } = generatorOf(generator);
  const hasDegree = parameters.includes('degree');
  const degrees = hasDegree ? (values.degree ?? []) : [0];
  // A design with more combinations than this is refused for its size.
  for (const value of (values[extent] ?? []).slice(0, MAX_POINTS / Math.max(1, degrees.length))) {
    for (const degree of degrees) {
      const message = generatorProblem({ generator, size: sites(value), degree });
      if (message) return [{ path: ['values', hasDegree ? 'degree' : extent], message }];
    }
  }
  return [];
}

const connectedness = new WeakMap<Network, boolean>();

function networkProblem(network: Network | undefined, role: Role, mustConnect: boolean): string | undefined {
  if (!network) return `Choose or import a network for ${role}.`;
  return refusal(() => {
    if (!connectedness.has(network)) connectedness.set(network, isConnected(networkWeights(network)));
    return mustConnect && !connectedness.get(network) ? DISCONNECTED : undefined;
  });
}

function networkProblems(design: Design, ids: Record<Role, string>, networks: Networks): Problem[] {
  const [interaction, competition] = ROLES.map((role) =>
    Object.hasOwn(networks, ids[role]) ? networks[ids[role]] : undefined,
  );
  const problems = ROLES.flatMap((role) => {
    const mustConnect = role === 'competition' && isAboutFixation(design.question);
    const message = networkProblem(role === 'interaction' ? interaction : competition, role, mustConnect);
    return message ? { path: ['structure', role], message } : [];
  });
  if (!interaction || !competition || interaction === competition) return problems;
  const { labels } = interaction;
  if (labels.length !== competition.labels.length || labels.some((label, site) => label !== competition.labels[site])) {
    const message = `Networks "${interaction.name}" and "${competition.name}" do not list the same sites. Import the two together, so that their sites are matched by name.`;
    problems.push({ path: ['structure', 'competition'], message });
  }
  return problems;
}

/** Why a design's populations cannot be built, or cannot answer its question. */
export function structureProblems(design: Design, networks: Networks | undefined): Problem[] {
  const { structure } = design;
  if (structure.kind === 'network') return networks ? networkProblems(design, structure, networks) : [];
  if (structure.edges && !edgeKindOf(structure))
    return [{ path: ['structure', 'edges'], message: 'Only a lattice can have fixed edges, not a ring or a network.' }];
  if (structure.kind === 'generated' && structure.networks !== undefined && !generatorOf(structure.family).isRandom)
    return [{ path: ['structure', 'networks'], message: noEnsembleText(structure) }];
  if (structure.kind === 'generated') return generatorProblems(design, structure.family);
  if (structure.edges) return ROLES.flatMap((role) => boundedKernelProblem(design, role, structure[role]) ?? []);
  return ROLES.flatMap((role) => kernelProblem(design, kernelLatticeOf(structure.kind), role, structure[role]) ?? []);
}
