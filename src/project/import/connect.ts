import { InputError } from '../../engine/errors';
import { componentsOf, edgesOf } from '../../engine/model/edges';
import type { Network } from '../../engine/model/model';
import { quote } from '../input/number';
import { counted } from '../wording';
import { optionsOf } from './choices';
import { areNumbers } from './labels';
import { examples, type Report } from './report';
import { restrict } from './restrict';

function matchNames([first, second]: Network[], report: Report): Network[] {
  const onlyIn = (network: Network, other: Network): string[] => {
    const names = new Set(other.labels);
    return network.labels.filter((label) => !names.has(label));
  };
  const strangers = [onlyIn(first, second), onlyIn(second, first)];
  if (strangers.every(({ length }) => length === 0)) {
    const inOrder = first.labels.every((label, site) => label === second.labels[site]);
    return [first, inOrder ? second : restrict(second, first.labels)];
  }
  const lists = ['interaction', 'competition'].flatMap((role, index) =>
    strangers[index].length > 0 ? `only the ${role} network has ${examples(strangers[index], quote, ', ')}` : [],
  );
  const canPair = first.labels.length === second.labels.length && areNumbers(first.labels) && areNumbers(second.labels);
  const options = optionsOf('names').filter(({ value }) => canPair || value !== 'order');
  const count = strangers[0].length + strangers[1].length;
  const message = `The two networks name different sites: ${lists.join('; ')}.`;
  const answer = report.ask('names', message, { options, count });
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

const OFFERED_TIES = 6;

/** The piece to keep, and the question to put if others are as large. The first of those stands unless one is named. */
function largestPiece(
  { labels, from }: Network,
  { of, sizes }: ReturnType<typeof componentsOf>,
  report: Report,
): { piece: number; askTie?: () => void } {
  const most = sizes.reduce((a, b) => Math.max(a, b));
  const tied = [...sizes.keys()].filter((piece) => sizes[piece] === most);
  if (tied.length === 1) return { piece: tied[0] };
  const wanted = report.choices.tie;
  const piece = wanted === undefined ? tied[0] : of[labels.indexOf(wanted)];
  if (!tied.includes(piece)) throw new InputError(`None of the largest components has a site ${quote(wanted ?? '')}.`);
  const offered = [...new Set([...tied.slice(0, OFFERED_TIES), piece])].map((each) => ({
    value: each === piece && wanted !== undefined ? wanted : labels[of.indexOf(each)],
    edges: from.reduce((count, site) => count + (of[site] === each ? 1 : 0), 0),
  }));
  const list = offered.map(({ value, edges }) => `one has ${quote(value)} and ${counted(edges, 'edge')}`).join('; ');
  const message = `${counted(tied.length, 'component')} tie for the largest, at ${most} sites: ${list}.`;
  const options = offered.map(({ value }) => ({ value, label: `Keep the one with ${quote(value)}` }));
  const askTie = (): void => void report.ask('tie', message, { options, usual: options[0].value, count: tied.length });
  return { piece, askTie };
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
  let askTie: (() => void) | undefined;
  // Leaving sites out of one network can cut sites off in the other.
  for (;;) {
    const { labels } = networks[0];
    let leaving = isolatedSites(networks);
    if (leaving.size > 0) for (const site of leaving) isolated.push(labels[site]);
    else {
      const competition = networks[networks.length - 1];
      const components = componentsOf(edgesOf(competition));
      const { of, sizes } = components;
      if (sizes.length <= 1) break;
      const largest = largestPiece(competition, components, report);
      askTie ??= largest.askTie;
      leaving = new Set(labels.map((_, site) => site).filter((site) => of[site] !== largest.piece));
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
      { count: isolated.length },
    );
  }
  if (outside.length > 0) {
    const subject = `The ${given.length > 1 ? 'competition ' : ''}network has ${pieces} separate components`;
    const rest = `${askTie ? 'one of ' : ''}the largest has ${size.toLocaleString('en')} of the ${counted(size + outside.length, 'site')}, and leaves out ${examples(outside, describe, ', ')}`;
    report.ask('components', `${subject}, and no strategy can spread between them: ${rest}.`, {
      count: outside.length,
    });
    askTie?.();
  }
  if (given.length > 1 && componentsOf(edgesOf(networks[0])).sizes.length > 1) {
    report.note('The interaction network has separate components. That is allowed, since competition joins them.');
  }
  return networks;
}
