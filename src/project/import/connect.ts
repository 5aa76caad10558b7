import { componentsOf, edgesOf } from '../../engine/model/edges';
import type { Network } from '../../engine/model/model';
import { quote } from '../input/number';
import { counted } from '../wording';
import { optionsOf } from './choices';
import { areNumbers } from './labels';
import { examples, type Report } from './report';

/** The network on these sites alone, in this order. */
function restrict(network: Network, labels: string[]): Network {
  const places = new Map(labels.map((label, place) => [label, place]));
  const place = network.labels.map((label) => places.get(label) ?? -1);
  const kept: Network = { name: network.name, labels, from: [], to: [], weight: [] };
  network.from.forEach((site, edge) => {
    if (place[site] < 0 || place[network.to[edge]] < 0) return;
    kept.from.push(place[site]);
    kept.to.push(place[network.to[edge]]);
    kept.weight.push(network.weight[edge]);
  });
  return kept;
}

function matchNames([first, second]: Network[], report: Report): Network[] {
  const onlyIn = (network: Network, other: Network): string[] => {
    const names = new Set(other.labels);
    return network.labels.filter((label) => !names.has(label));
  };
  const strangers = [onlyIn(first, second), onlyIn(second, first)];
  if (strangers.every(({ length }) => length === 0)) return [first, second];
  const lists = ['interaction', 'competition'].flatMap((role, index) =>
    strangers[index].length > 0 ? `only the ${role} network has ${examples(strangers[index], quote, ', ')}` : [],
  );
  const canPair = first.labels.length === second.labels.length && areNumbers(first.labels) && areNumbers(second.labels);
  const options = optionsOf('names').filter(({ value }) => canPair || value !== 'order');
  const answer = report.ask('names', `The two networks name different sites: ${lists.join('; ')}.`, { options });
  if (answer === 'order' || (canPair && !answer)) return [first, { ...second, labels: first.labels }];
  const dropped = new Set(strangers[0]);
  const shared = first.labels.filter((label) => !dropped.has(label));
  return [restrict(first, shared), restrict(second, shared)];
}

function isolatedSites(networks: Network[]): Set<number> {
  const isolated = new Set<number>();
  for (const { labels, from, to } of networks) {
    const joined = new Uint8Array(labels.length);
    from.forEach((site, edge) => (joined[site] = joined[to[edge]] = 1));
    joined.forEach((isJoined, site) => isJoined || isolated.add(site));
  }
  return isolated;
}

/**
 * Makes one network, or an interaction and a competition network, fit to run: the same sites in both, each with a
 * neighbour in both, and one piece for competition, since offspring cannot cross between pieces.
 */
export function connect(given: Network[], lineOf: (label: string) => number | undefined, report: Report): Network[] {
  let networks = given.length > 1 ? matchNames(given, report) : given;
  const describe = (label: string): string => `${quote(label)}${lineOf(label) ? ` (line ${lineOf(label)})` : ''}`;
  const isolated: string[] = [];
  const outside: string[] = [];
  let pieces = 1;
  // Leaving sites out of one network can cut sites off in the other.
  for (;;) {
    const { labels } = networks[0];
    let leaving = isolatedSites(networks);
    if (leaving.size > 0) for (const site of leaving) isolated.push(labels[site]);
    else {
      const { of, sizes } = componentsOf(edgesOf(networks[networks.length - 1]));
      if (sizes.length <= 1) break;
      const largest = sizes.reduce((best, size, piece) => (size > sizes[best] ? piece : best), 0);
      leaving = new Set(labels.map((_, site) => site).filter((site) => of[site] !== largest));
      for (const site of leaving) outside.push(labels[site]);
      pieces += sizes.length - 1;
    }
    const staying = labels.filter((_, site) => !leaving.has(site));
    networks = networks.map((network) => restrict(network, staying));
  }
  const size = networks[0].labels.length;
  if (isolated.length > 0) {
    const where = given.length > 1 ? ' in one network or both' : '';
    report.ask(
      'isolated',
      `${counted(isolated.length, 'isolated site')}, without neighbours${where}: ${examples(isolated, describe, ', ')}.`,
    );
  }
  if (outside.length > 0) {
    const subject = `The ${given.length > 1 ? 'competition ' : ''}network has ${pieces} separate components`;
    const rest = `the largest has ${counted(size, 'site')}, and leaves out ${examples(outside, describe, ', ')}`;
    report.ask('components', `${subject}, and no strategy can spread between them: ${rest}.`);
  }
  if (given.length > 1 && componentsOf(edgesOf(networks[0])).sizes.length > 1) {
    report.note('The interaction network has separate components. That is allowed, since competition joins them.');
  }
  return networks;
}
