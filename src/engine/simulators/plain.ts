// Trials straight from a rule's definition, with nothing cached. It is slow, and runs only what no tuned loop does.
import type { BasicModel } from '../model/model';
import { graphOf } from '../model/weights';
import { ruleOf } from '../rules';
import { inspectSite } from '../rules/inspect';
import type { Machine } from './machine';
import type { Shape } from './shape';

export function plainSupports({ rule }: BasicModel): boolean {
  return ruleOf(rule).picks === 'site';
}

/** Fitted to timings on a long-range ring of 128 and a 32 × 32 torus, at 0.22 ns a cycle. */
export function plainCycles({ population }: BasicModel, { size, partners, competitors }: Shape): number {
  const [eachPlayer, eachPartner] = [8000, 30];
  // On a lattice a payoff is summed over every site, with or without weight.
  return (competitors + 1) * (eachPlayer + eachPartner * (population.kind === 'lattice' ? size : partners));
}

/** Like a tuned loop, it returns the trials left over: none, unless μ = 0 and one kind has taken over. */
export function plainLoop(model: BasicModel, { call }: Machine, sites: Uint8Array): (trials: number) => number {
  const graph = graphOf(model.population);
  return (trials) => {
    let cooperators = call.countCooperators();
    for (let left = trials; left > 0; left--) {
      if (model.mu === 0 && cooperators % sites.length === 0) return left;
      const site = call.anySite();
      const { competitors } = inspectSite(model, graph, sites, site);
      let mark = call.uniform();
      // Rounding may leave the chances a little short of 1.
      const parent = competitors.find(({ chance }) => (mark -= chance) < 0) ?? competitors[0];
      const next = sites[parent.site] ^ Number(call.uniform() < model.mu);
      cooperators += next - sites[site];
      sites[site] = next;
    }
    return 0;
  };
}
